import { isAbsolute } from 'node:path';
import type { InputOptions } from 'rolldown';

export const isPackage = (id: string): boolean => !isAbsolute(id) && !/^(\.|src\/|\0)/.test(id);

export const commonOptions: InputOptions = {
  platform: 'neutral',
  external: isPackage,
  optimization: { inlineConst: false },
  transform: { target: 'es2022' },
  checks: { pluginTimings: false },
  onLog(level, log, report) {
    report(level === 'warn' ? 'error' : level, log);
  },
};
