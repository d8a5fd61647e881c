import { expect, test } from 'vitest';
import { fileUnit } from '../units';
import { ALL_CRITERIA, CRITERIA_GROUPS, GROUP_TITLES } from './index';

const OPENING = `# Criteria

Generated from \`src-main/model/criteria\`; [architecture.md](architecture.md#adding-things) has the command.

In a project file a criterion is written \`"criteria": { "group": { "key": value } }\`, in the units below. An element's value wins over its floor's, and the floor's over the project's. _Scope_ is the narrowest of the three that may state it. An _automatic_ value is derived by the program unless one is given. Clauses are of NBR 6118:2014, and the names in brackets are those of an [.INL file](laj-inl.md).
`;

const code = (value) => `\`${value}\``;
const row = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;

function values(criterion) {
  switch (criterion.kind) {
    case 'number': {
      const unit = fileUnit(criterion.quantity);
      return [`${criterion.default ?? 'automatic'}`, `${criterion.min} to ${criterion.max} ${unit}`.trim()];
    }
    case 'choice':
      return [code(criterion.default), Object.keys(criterion.options).map(code).join(', ')];
    case 'flag':
      return [code(criterion.default), '`true`, `false`'];
    case 'bars': {
      const used = criterion.default.filter(({ use }) => use).map(({ diameter }) => `Ø${diameter}`);
      return [used.join(' '), 'Rows of `diameter` (mm), `grade`, `mass` (kg/m), `use`'];
    }
  }
}

function section(group) {
  const rows = ALL_CRITERIA.filter((entry) => entry.group === group).map(({ key, criterion }) => {
    const { label, help, scope, clause, legacyKey } = criterion;
    const name = legacyKey ? `${code(key)} [${legacyKey}]` : code(key);
    return row([name, `**${label.en}.** ${help.en}`, ...values(criterion), scope, clause ?? '']);
  });
  const headings = ['Key', 'Meaning', 'Default', 'Values', 'Scope', 'Clause'];
  const title = `## ${GROUP_TITLES[group].en}: ${code(group)}`;
  return rows.length > 0 ? [title, '', row(headings), row(headings.map(() => '---')), ...rows, ''] : [];
}

test('docs/criteria.md describes the schema as it is', async () => {
  const page = [OPENING, ...CRITERIA_GROUPS.flatMap(section)].join('\n');
  await expect(page).toMatchFileSnapshot('../../../docs/criteria.md');
});
