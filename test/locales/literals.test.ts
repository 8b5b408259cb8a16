import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'

import ts from 'typescript'
import {expect, test} from 'vitest'

const SOURCE = join(import.meta.dirname, '../../src')

/** The props and properties whose values people read or hear. */
const READ =
  /^(?:text|title|subtitle|label|header|hint|message|description|content|placeholder|alt|aria-(?:label|description|roledescription|valuetext))$/

/** A schema has no language. `described` translates its fields, and Studio cannot translate its types. */
const SCHEMA = /^studio.schema.(?:definitionTypes|documentFields|formFields|schemaTypes)\./

/** The literal texts that an expression can come to. */
function textsOf(node: ts.Node | undefined): string[] {
  if (!node) return []
  if (ts.isStringLiteralLike(node) || ts.isJsxText(node)) return [node.text]
  if (ts.isJsxExpression(node) || ts.isParenthesizedExpression(node))
    return textsOf(node.expression)
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(textsOf)
  if (ts.isBinaryExpression(node)) {
    const operator = node.operatorToken.getText()
    if (operator === '&&') return textsOf(node.right)
    return operator.includes('=') ? [] : [node.left, node.right].flatMap(textsOf)
  }
  if (!ts.isTemplateExpression(node)) return []
  return [node.head.text, ...node.templateSpans.map(({literal}) => literal.text)]
}

function shownBy(node: ts.Node): string[] {
  if (ts.isJsxElement(node) || ts.isJsxFragment(node)) return node.children.flatMap(textsOf)
  const isNamed = ts.isJsxAttribute(node) || ts.isPropertyAssignment(node)
  return isNamed && READ.test(node.name.getText().replaceAll("'", ''))
    ? textsOf(node.initializer)
    : []
}

function wordsIn(path: string, code: string): string[] {
  const found: string[] = []
  const visit = (node: ts.Node): void => {
    found.push(...shownBy(node).filter((text) => /(?<![$\p{L}])\p{L}{2}/u.test(text)))
    node.forEachChild(visit)
  }
  visit(ts.createSourceFile(path, code, ts.ScriptTarget.Latest, true))
  return found.map((text) => text.trim())
}

test('every word on a screen comes from a catalog', () => {
  const paths = readdirSync(SOURCE, {recursive: true, encoding: 'utf8'}).filter(
    (path) =>
      /^(?:studio|react|html).*\.tsx?$/.test(path) &&
      !/[sS]trings\.ts$/.test(path) &&
      !SCHEMA.test(path),
  )
  expect(paths.length).toBeGreaterThan(100)
  const literals = paths.flatMap((path) =>
    wordsIn(path, readFileSync(join(SOURCE, path), 'utf8')).map((text) => `${path}: ${text}`),
  )
  expect(literals).toEqual([])
})

test('words are found wherever a component can show them', () => {
  const code = `<Card aria-label="Stages" tone="critical">
    Loading {isDone ? 'Done' : text('task.open')} · <Button text={\`Move \${title}\`} />
    {notify({title: name ?? 'Untitled'})}
  </Card>`
  expect(wordsIn('a.tsx', code).sort()).toEqual(['Done', 'Loading', 'Move', 'Stages', 'Untitled'])
})
