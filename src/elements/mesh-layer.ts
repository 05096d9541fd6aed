// PLACEHOLDER
import { ViewChild } from './base/view-child.js';

export class MeshLayer extends ViewChild {}
