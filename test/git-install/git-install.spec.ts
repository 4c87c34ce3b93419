// A suite of its own, since npm installs all the development dependencies to build the package.
import { sharedServer } from '@keyrail/test-utils';
import { assertUsable, PATIENCE, Project, ROOT, run } from '../package/support';

/** A repository whose one commit has the work tree as it is now. */
async function snapshot() {
  const repository = new Project().path('keyrail.git');
  const author = ['-c', 'user.name=Keyrail', '-c', 'user.email=keyrail@example.invalid'];
  const git = (...args: string[]) =>
    run(ROOT, 'git', `--git-dir=${repository}`, `--work-tree=${ROOT}`, ...author, ...args);
  await run(ROOT, 'git', 'init', '--bare', repository);
  await git('add', '--all');
  await git('commit', '--no-gpg-sign', '--message', 'Snapshot');
  return repository;
}

describe('the package, installed from a git URL', function () {
  this.timeout(2 * PATIENCE);

  it('does SET and GET through import and require, with types', async () => {
    const project = new Project();
    await project.install(`git+file://${await snapshot()}`);
    await assertUsable(project, (await sharedServer()).url);
  });
});
