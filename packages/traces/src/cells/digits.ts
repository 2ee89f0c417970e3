const ZERO = "0".charCodeAt(0);

/** The digit at a place in a text, or −1 if there is none. */
export function digitAt(text: string, at: number): number {
  const digit = at < text.length ? text.charCodeAt(at) - ZERO : -1;
  return digit >= 0 && digit <= 9 ? digit : -1;
}
