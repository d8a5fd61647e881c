import { prepare, prepareNative } from './prepare.js';

prepare();
prepareNative();
