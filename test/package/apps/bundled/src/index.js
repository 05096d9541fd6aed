import 'globe-elements';
