import { phrase, say } from '@carrel/domain';
import { isReset, LINE_PLACEHOLDERS, type NoticeKind, type Template } from './kinds';

export interface NoticeValues {
  name: string;
  library: string;
  balance: string;
  /** Where the notice leads: the member's account, or the page that resets a secret. */
  link: string;
  /** Which days were closed, as in "a closure on Monday, March 16". */
  closure: string;
  items: Record<string, string>[];
}

export interface RenderedNotice {
  subject: string;
  lines: string[];
  text: string;
  html: string;
}

const PLACEHOLDER = /\{(\w+)\}/g;
/** Where there is no reason to give, its brackets or the punctuation before it go too. */
const REASON = / ?\(\{reason\}\)|[:,;]? ?\{reason\}/g;
const HTML_SPECIAL = /[&<>"']/g;
const CONTROL = /[\p{Cc}\u2028\u2029]+/gu;

function oneLine(text: string): string {
  return text.replace(CONTROL, ' ').trim();
}

function escapeHtml(text: string): string {
  return text.replace(HTML_SPECIAL, (character) => `&#${character.charCodeAt(0)};`);
}

/** In one pass, so that braces in a title or a name are never taken for a placeholder. */
function fill(text: string, values: Record<string, string>): string {
  return text.replace(PLACEHOLDER, (whole, name: string) =>
    Object.hasOwn(values, name) ? (values[name] ?? '') : whole,
  );
}

function mapValues(
  values: Record<string, string>,
  change: (value: string) => string,
): Record<string, string> {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, change(value)]));
}

export function placeholdersOf(kind: NoticeKind): Record<keyof Template, string[]> {
  const line: string[] = LINE_PLACEHOLDERS[kind];
  const subject = [
    'name',
    'library',
    ...(isReset(kind) ? [] : ['balance']),
    ...(line.length > 0 ? ['count'] : []),
    ...(kind === 'dates_moved' ? ['closure'] : []),
  ];
  return { subject, body: [...subject, ...(line.length > 0 ? ['items'] : []), 'link'], line };
}

/** What is wrong with a template, for the person editing it. */
export function templateProblems(kind: NoticeKind, template: Template): string[] {
  const known = placeholdersOf(kind);
  const problems = (['subject', 'body', 'line'] as const).flatMap((part) =>
    [...template[part].matchAll(PLACEHOLDER)]
      .filter(([, name = '']) => !known[part].includes(name))
      .map(([placeholder]) =>
        say(
          'The {part, select, subject {subject} body {body} other {line}} cannot use {placeholder}. It can use {known}.',
          { part, placeholder, known: known[part].map((name) => `{${name}}`).join(', ') },
        ),
      ),
  );
  if (isReset(kind) && !template.body.includes('{link}'))
    problems.push(say('The body must contain {placeholder}.', { placeholder: '{link}' }));
  if (known.line.length > 0 && template.line.trim() === '')
    problems.push(phrase('The line for each item must not be empty.'));
  return problems;
}

function toHtml(body: string, values: Record<string, string>, lines: string[]): string {
  const escaped = mapValues(values, escapeHtml);
  const markup = {
    ...escaped,
    link: `<a href="${escaped.link}">${escaped.link}</a>`,
    items: `<ul style="margin:0;padding-left:20px">${lines.map((line) => `<li>${escapeHtml(line)}</li>`).join('')}</ul>`,
  };
  return escapeHtml(body)
    .split(/\n\s*\n/)
    .map(
      (paragraph) =>
        `<div style="margin:0 0 16px">${fill(paragraph.replaceAll('\n', '<br>'), markup)}</div>`,
    )
    .join('\n');
}

/** Templates and values alike are plain text. The only markup is what is written here. */
export function render(
  template: Template,
  { items, ...given }: NoticeValues,
  look: { language: string; color: string },
): RenderedNotice {
  const values = mapValues({ ...given, count: String(items.length) }, oneLine);
  const lines = items.map((item) => {
    const line = item.reason ? template.line : template.line.replace(REASON, '');
    return oneLine(fill(line, item));
  });
  const subject = oneLine(fill(template.subject, values));
  const html = `<!doctype html>
<html lang="${escapeHtml(look.language)}" dir="auto">
<head><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>${escapeHtml(subject)}</title></head>
<body style="margin:0 auto;max-width:560px;padding:24px;font:16px/1.5 system-ui,sans-serif;color:#1f2523;background:#fff;overflow-wrap:anywhere">
<h1 style="margin:0 0 20px;padding-bottom:12px;font-size:22px;border-bottom:3px solid ${escapeHtml(look.color)}">${escapeHtml(subject)}</h1>
${toHtml(template.body, values, lines)}
</body>
</html>`;
  const text = fill(template.body, {
    ...values,
    items: lines.map((line) => `- ${line}`).join('\n'),
  });
  return { subject, lines, text, html };
}

/** As many lines as fit a text message or a notification, and a count of the rest. */
export function shorten(lines: string[], length: number, more: string): string {
  const clipped = lines.map((line) =>
    line.length > length ? `${[...line].slice(0, length - 3).join('')}...` : line,
  );
  let kept = clipped.length;
  while (kept > 1 && clipped.slice(0, kept).join('\n').length > length) kept--;
  const rest = kept < clipped.length ? [`+${clipped.length - kept} ${more}`] : [];
  return [...clipped.slice(0, kept), ...rest].join('\n');
}
