/** A JSDoc comment of these tags, as lines. */
export function docComment(tags: readonly (string | false)[], indent = ''): string[] {
  const lines = tags.filter((tag) => tag !== false);
  if (lines.length <= 1) return lines.map((line) => `${indent}/** ${line} */`);
  return ['/**', ...lines.map((line) => ` * ${line}`), ' */'].map((line) => indent + line);
}
