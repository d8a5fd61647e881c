import { selectTool } from '../editor/select-tool';
import { Session } from '../editor/session';
import { floorSelection } from './floor-selection';
import { useFloorView } from './floor-view-store';

export const selecting = selectTool(floorSelection);

export const floorSession = new Session(selecting, () => useFloorView().targets);
