import { spawnSync } from 'node:child_process';
import { packagePath } from '@upstander/files';

const FOLDER = packagePath('ml', 'encoder');

function run(program: string, args: readonly string[], failure: string): void {
  // Without these, PyTorch spends much of its time on page faults and on threads that spin.
  const env = { THP_MEM_ALLOC_ENABLE: '1', GOMP_SPINCOUNT: '1000', ...process.env };
  const { status, error } = spawnSync(program, args, { cwd: FOLDER, env, stdio: 'inherit' });
  if (status !== 0) throw new Error(`${failure} ${error?.message ?? 'The cause is above.'}`);
}

/** Runs ml/encoder/trainer, after installing what it needs. Paths must be absolute. */
export function runTrainer(work: string, out: string, start: string | undefined): void {
  run('bash', ['install'], 'The trainer could not be installed.');
  const args = ['-m', 'trainer', work, out, ...(start === undefined ? [] : ['--start', start])];
  run(
    packagePath('ml', 'encoder', '.venv', 'bin', 'python'),
    args,
    'Training failed. Run it again to go on.',
  );
}
