/** In a toolbar or a tab list, the arrow keys, Home and End move the focus. Gives the button that now has it. */
export function moveAmong(event: KeyboardEvent): HTMLElement | undefined {
  const buttons = [...(event.currentTarget as Element).querySelectorAll("button")];
  const at = buttons.indexOf(event.target as HTMLButtonElement);
  const targets: Record<string, number> = {
    ArrowLeft: at - 1,
    ArrowRight: (at + 1) % buttons.length,
    Home: 0,
    End: -1,
  };
  const index = targets[event.key];
  if (index === undefined || event.altKey) return undefined;
  event.preventDefault();
  buttons.at(index)?.focus();
  return buttons.at(index);
}
