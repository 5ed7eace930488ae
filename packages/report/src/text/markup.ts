/** HTML or SVG that is safe to insert as it is. */
export class Markup {
  constructor(readonly source: string) {}
}

/** `false` and `undefined` leave nothing, so that a part can be conditional. */
export type Content = Markup | string | number | false | undefined | readonly Content[];

/** A template that escapes whatever is put into it, so that users' text stays text. */
export function html(parts: TemplateStringsArray, ...contents: Content[]): Markup {
  const pieces = parts.map((part, at) => part.replaceAll(/\s*\n\s*/g, ' ') + render(contents[at]));
  return new Markup(pieces.join(''));
}

function render(content: Content): string {
  if (content === false || content === undefined) return '';
  if (content instanceof Markup) return content.source;
  if (typeof content === 'object') return content.map(render).join('');
  return legible(String(content)).replaceAll(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** Without the characters that XML forbids, or that would turn the text around them backwards. */
export function legible(text: string): string {
  return text.replaceAll(/(?!\n)[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu, '\ufffd');
}
