import { Activity } from '@lucide/vue';
import { text } from '@main/model/text';
import type { Command } from '../commands/command';
import { useJob } from '../jobs/job-store';
import { hasFloors } from '../project/project-store';
import { useWorkspace } from '../workspace/workspace-store';
import { useVerify } from './verify-store';

export const verifyProject: Command = {
  label: text('Nonlinear check', 'Verificação não linear'),
  menu: 'project',
  group: 'process',
  icon: Activity,
  shortcut: 'Shift+F9',
  enabled: () => hasFloors() && !useJob().running,
  run() {
    useWorkspace().view = 'verify';
    return useVerify().run();
  },
};

export default [verifyProject];
