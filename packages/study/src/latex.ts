const SYMBOL_COMMANDS: Record<string, string> = {
  '\\': 'textbackslash',
  '~': 'textasciitilde',
  '^': 'textasciicircum',
  '<': 'textless',
  '>': 'textgreater',
  '|': 'textbar',
  // BibTeX counts escaped braces too, so an unmatched one would swallow the rest of the file.
  '{': 'textbraceleft',
  '}': 'textbraceright',
};

export function escapeLatex(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .replace(/[\\~^<>|&%$#_{}[\]*]/g, (mark) =>
      SYMBOL_COMMANDS[mark]
        ? `\\${SYMBOL_COMMANDS[mark]}{}`
        : '[]*'.includes(mark)
          ? `{${mark}}`
          : `\\${mark}`,
    );
}
