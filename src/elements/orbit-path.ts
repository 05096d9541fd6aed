// PLACEHOLDER
import { ViewChild } from './base/view-child.js';

export class OrbitPath extends ViewChild {}
