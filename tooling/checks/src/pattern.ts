/** Promised output as a pattern, in which … stands for anything. */
export function asPattern(text: string): RegExp {
  return new RegExp(`^${text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&").replace(/…\n?/g, "[^]*")}$`);
}
