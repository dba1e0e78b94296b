import { totalmem } from 'node:os';

const MEGABYTE = 2 ** 20;

/** Passed at each start. Durability is left at Postgres's defaults: a commit is on the disk. */
export function postgresSettings(major: number): Record<string, string | number> {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity) / MEGABYTE;
  return {
    listen_addresses: '127.0.0.1',
    unix_socket_directories: '',
    max_connections: 200,

    shared_buffers: `${Math.round(Math.min(Math.max(memory / 16, 64), 1024))}MB`,
    work_mem: '16MB',
    max_wal_size: '2GB',
    checkpoint_timeout: '15min',
    random_page_cost: 1.1,
    jit: 'off',
    // Parallel queries need more of /dev/shm than a container has, and would take cores from Node.
    max_parallel_workers_per_gather: 0,
    max_parallel_maintenance_workers: 0,
    // Its I/O workers are three more processes, for data that is nearly always cached.
    ...(major >= 18 && { io_method: 'sync' }),

    // Statements, their parameters and the details of an error can all hold message text.
    log_min_error_statement: 'panic',
    log_error_verbosity: 'terse',
    log_checkpoints: 'off',
  };
}
