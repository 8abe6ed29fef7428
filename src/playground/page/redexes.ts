// Ties each highlighted redex of the term to its buttons in the list of steps.
import { around } from "./dom.js";

export function linkRedexes(pane: HTMLElement): void {
  const all = (selector: string): HTMLElement[] => [
    ...pane.querySelectorAll<HTMLElement>(selector),
  ];
  const redexAt = (event: Event): string | undefined =>
    around(event, "[data-redex]")?.dataset.redex;
  const light = (redex: string | undefined): void => {
    for (const element of all("[data-redex]"))
      element.classList.toggle("lit", element.dataset.redex === redex);
  };

  for (const type of ["pointerover", "focusin"])
    pane.addEventListener(type, (event) => light(redexAt(event)));
  for (const type of ["pointerleave", "focusout"])
    pane.addEventListener(type, () => light(undefined));

  pane.addEventListener("click", (event) => {
    if (!around(event, "mark[data-redex]")) return;
    const buttons = all(".moves button").filter(({ dataset }) => dataset.redex === redexAt(event));
    // A redex with several steps leaves the choice to the user.
    if (buttons.length === 1) return buttons[0]!.click();
    buttons[0]?.focus();
    for (const button of all(".moves button"))
      button.classList.toggle("offered", buttons.includes(button));
    for (const hint of all(".several")) hint.hidden = false;
  });
}
