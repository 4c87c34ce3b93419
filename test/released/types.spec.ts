import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

const ROOT = join(__dirname, '../..');
const PROGRAMS = join(__dirname, 'types');

describe('The types that a release has promised', () => {
  it('hold for the programs in types/', function () {
    this.timeout(120_000);
    const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile);
    const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
    const files = readdirSync(PROGRAMS).map((file) => join(PROGRAMS, file));
    const program = ts.createProgram(files, options);
    const errors = files.flatMap((file) => {
      const source = program.getSourceFile(file)!;
      return [
        ...program.getSyntacticDiagnostics(source),
        ...program.getSemanticDiagnostics(source),
      ].map(({ start, messageText }) => {
        const { line } = source.getLineAndCharacterOfPosition(start!);
        return `${file}:${line + 1}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
      });
    });
    assert.deepEqual(errors, []);
  });
});
