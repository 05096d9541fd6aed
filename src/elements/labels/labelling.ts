export { visibleLabels, type VisibleLabel } from '../../render/labels/visible-labels.js';
