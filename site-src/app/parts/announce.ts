/** Tells a screen reader what has changed where the focus is not. */
export function announce(text: string): void {
  const region = document.getElementById("announcer");
  // A new node is read out even when its words are those of the last one.
  region?.replaceChildren(Object.assign(document.createElement("span"), { textContent: text }));
}
