import { teamsHighContrastTheme, webDarkTheme, webLightTheme } from "@fluentui/tokens";
import { setTheme } from "@fluentui/web-components/theme/set-theme.js";

/** Office's own theme where it has one, and else the system's. Office tells of no change, so it is read again on focus. */
export function followTheme(root: HTMLElement, isOfficeDark: () => boolean | undefined): void {
  const [dark, forced] = ["(prefers-color-scheme: dark)", "(forced-colors: active)"].map((query) =>
    matchMedia(query),
  ) as [MediaQueryList, MediaQueryList];
  function apply(): void {
    const isDark = forced.matches ? dark.matches : (isOfficeDark() ?? dark.matches);
    const name = forced.matches && isDark ? "contrast" : isDark ? "dark" : "light";
    if (root.dataset.theme === name) return;
    root.dataset.theme = name;
    setTheme({ contrast: teamsHighContrastTheme, dark: webDarkTheme, light: webLightTheme }[name]);
  }
  for (const query of [dark, forced]) query.addEventListener("change", apply);
  addEventListener("focus", apply);
  apply();
}
