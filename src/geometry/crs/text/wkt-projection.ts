import { SceneError, quote } from '../../../core/scene-error.js';
import type { Ellipsoid } from '../definition.js';
import { normalize, type Parameters, type SystemSpec } from '../system-spec.js';
import { plainName } from './plain-name.js';
import { authalicRadius } from './read-proj-string.js';

/** For each of PROJ's names, the plain names that OGC, Esri and EPSG use. */
const METHODS = {
  aea: 'albers albersconicequalarea albersequalarea',
  aeqd: 'azimuthalequidistant modifiedazimuthalequidistant',
  aitoff: 'aitoff',
  bonne: 'bonne',
  cass: 'cassini cassinisoldner hyperboliccassinisoldner',
  cea: 'cylindricalequalarea lambertcylindricalequalarea lambertcylindricalequalareaspherical behrmann',
  col_urban: 'igacplanocartesiano colombiaurban',
  comill: 'compactmiller',
  crast: 'crasterparabolic',
  eck1: 'eckerti',
  eck2: 'eckertii',
  eck3: 'eckertiii',
  eck4: 'eckertiv',
  eck5: 'eckertv',
  eck6: 'eckertvi',
  eqc: 'equirectangular platecarree equidistantcylindrical equidistantcylindricalspherical equidistantcylindricalellipsoidal',
  eqdc: 'equidistantconic',
  eqearth: 'equalearth',
  gall: 'gallstereographic',
  geos: 'geostationarysatellite geostationarysatellitesweepx geostationarysatellitesweepy',
  gnom: 'gnomonic',
  hammer: 'hammeraitoff',
  krovak: 'krovak krovaknorthorientated',
  labrd: 'labordeobliquemercator',
  laea: 'lambertazimuthalequalarea lambertazimuthalequalareaspherical',
  lcc: `lambertconformalconic lambertconformalconic1sp lambertconformalconic2sp lambertconicconformal1sp
    lambertconicconformal2sp lambertconicconformal2spmichigan`,
  merc: `mercator mercator1sp mercator2sp mercatorvarianta mercatorvariantb mercatorauxiliarysphere
    popularvisualisationpseudomercator`,
  mill: 'millercylindrical',
  moll: 'mollweide',
  natearth: 'naturalearth',
  natearth2: 'naturalearthii',
  nsper: 'verticalnearsideperspective verticalperspective',
  nzmg: 'newzealandmapgrid',
  omerc: `hotineobliquemercator hotineobliquemercatorvarianta hotineobliquemercatorvariantb obliquemercator
    hotineobliquemercatorazimuthcenter hotineobliquemercatorazimuthnaturalorigin rectifiedskeworthomorphiccenter
    rectifiedskeworthomorphicnaturalorigin`,
  ortho: 'orthographic orthographicspherical',
  patterson: 'patterson',
  poly: 'polyconic americanpolyconic',
  qua_aut: 'quarticauthalic',
  robin: 'robinson',
  sinu: 'sinusoidal',
  somerc: 'swissobliquecylindrical swissobliquemercator',
  stere: `stereographic polarstereographic polarstereographicvarianta polarstereographicvariantb stereographicnorthpole
    stereographicsouthpole`,
  sterea: 'obliquestereographic doublestereographic',
  times: 'times',
  tmerc: 'transversemercator gausskruger transversemercatorcomplex transversemercatorsouthorientated',
  vandg: 'vandergrinten vandergrinteni',
  wag4: 'wagneriv',
  wag5: 'wagnerv',
  wink1: 'winkeli',
  wintri: 'winkeltripel',
};

const PARAMETERS = {
  x_0: 'falseeasting eastingatfalseorigin eastingatprojectioncentre',
  y_0: 'falsenorthing northingatfalseorigin northingatprojectioncentre',
  lon_0: `centralmeridian longitudeofcenter longitudeoforigin longitudeofnaturalorigin longitudeoffalseorigin
    longitudeofprojectioncentre longitudeoftopocentricorigin`,
  lat_0: `latitudeoforigin latitudeofcenter latitudeofnaturalorigin latitudeoffalseorigin latitudeofprojectioncentre
    latitudeoftopocentricorigin`,
  lat_1: 'standardparallel1 latitudeof1ststandardparallel latitudeofstandardparallel',
  lat_2: 'standardparallel2 latitudeof2ndstandardparallel',
  k_0: `scalefactor scalefactoratnaturalorigin scalefactoroninitialline scalefactoratprojectioncentre
    scalefactoronpseudostandardparallel ellipsoidscalingfactor`,
  alpha: 'azimuth azimuthofinitialline azimuthatprojectioncentre colatitudeofconeaxis',
  gamma: 'rectifiedgridangle anglefromrectifiedtoskewgrid xyplanerotation',
  h: 'height satelliteheight viewpointheight projectionplaneoriginheight',
  lat_pseudo: 'pseudostandardparallel1 latitudeofpseudostandardparallel',
  x_scale: 'xscale',
  y_scale: 'yscale',
  option: 'option auxiliaryspheretype',
};

function lookUp(table: Record<string, string>, name: string): string | undefined {
  const plain = plainName(name);
  return Object.keys(table).find((key) => table[key].split(/\s+/).includes(plain));
}

/** PROJ's name for a WKT parameter. */
export const parameterName = (name: string): string | undefined => lookUp(PARAMETERS, name);

function rename(parameters: Parameters, from: string, to: string): void {
  if (from in parameters) parameters[to] = parameters[from];
  delete parameters[from];
}

function polarStereographic(name: string, parameters: Parameters): void {
  // OGC's WKT has no parameter for the latitude of true scale, and puts it in the origin's.
  if (name === 'polarstereographic' && Math.abs(parameters.lat_0) !== 90) rename(parameters, 'lat_0', 'lat_1');
  if (!('lat_1' in parameters)) return;
  parameters.lat_0 = name.endsWith('southpole') || parameters.lat_1 < 0 ? -90 : 90;
  rename(parameters, 'lat_1', 'lat_ts');
}

/** Esri turns Krovak's axes by two scales and a rotation. Gives the axes, where these say them. */
function krovakAxes(parameters: Parameters): string | undefined {
  const { x_scale: x, y_scale: y = 1, gamma = 0, alpha = 30.2881, lat_pseudo: parallel = 78.5 } = parameters;
  const axes = x === -1 && gamma === 90 ? 'en' : x === 1 && gamma === 0 ? 'sw' : undefined;
  if (Math.abs(alpha - 30.2881) + Math.abs(parallel - 78.5) > 1e-4 || y !== 1 || (x !== undefined && !axes)) {
    throw new SceneError('unsupported', 'Krovak is supported only with its standard cone and axes');
  }
  for (const name of ['x_scale', 'y_scale', 'gamma', 'alpha', 'lat_pseudo']) delete parameters[name];
  return axes;
}

/** Translates a WKT method and its parameters, already in degrees and metres. `axes` is set where they decide it. */
export function wktProjection(
  methodName: string,
  given: Parameters,
  ellipsoid: Ellipsoid,
  isEsri: boolean,
): Pick<SystemSpec, 'method' | 'parameters'> & { axes?: string } {
  const name = plainName(methodName);
  let method = lookUp(METHODS, name) ?? /^PROJ (\w+)$/.exec(methodName)?.[1];
  if (!method) throw new SceneError('unsupported', `the projection ${quote(methodName)} is not supported`);
  const parameters = { ...given };
  let axes: string | undefined;

  if (['merc', 'cea', 'eqc', 'wink1'].includes(method)) rename(parameters, 'lat_1', 'lat_ts');
  if (method === 'merc' && parameters.lat_0 && !parameters.lat_ts) rename(parameters, 'lat_0', 'lat_ts');
  if (method === 'stere') polarStereographic(name, parameters);
  if (method === 'krovak') axes = krovakAxes(parameters);
  if (method === 'labrd') rename(parameters, 'alpha', 'azi');
  if (method === 'col_urban') rename(parameters, 'h', 'h_0');
  if (method === 'geos' && (parameters.option === 1 || name.endsWith('sweepx'))) {
    parameters.sweep_x = 1;
    delete parameters.option;
  }
  if (name === 'behrmann') parameters.lat_ts = 30;
  if (name === 'hyperboliccassinisoldner') parameters.hyperbolic = 1;
  if (/auxiliarysphere|pseudomercator|orthographicspherical/.test(name) || (method === 'ortho' && isEsri)) {
    parameters.R = ellipsoid.semiMajorAxis;
  }
  const isAuthalic = name.endsWith('equalareaspherical') || method === 'mill' || method === 'vandg';
  if (isAuthalic && ellipsoid.flattening) parameters.R = authalicRadius(ellipsoid);
  if (method === 'tmerc' && (name.endsWith('southorientated') || parameters.k_0 < 0)) {
    axes = 'ws';
    Object.assign(parameters, { x_0: -(parameters.x_0 ?? 0), y_0: -(parameters.y_0 ?? 0) });
    parameters.k_0 = Math.abs(parameters.k_0 ?? 1);
  }
  if (method === 'omerc') {
    parameters.gamma ??= parameters.alpha;
    if (/^hotineobliquemercator$|varianta|naturalorigin/.test(name)) parameters.no_uoff = 1;
    if (Math.abs(parameters.alpha - 90) + Math.abs(parameters.gamma - 90) < 1e-4) {
      method = 'somerc';
      for (const unused of ['alpha', 'gamma', 'no_uoff']) delete parameters[unused];
    }
  }
  return { ...normalize(method, parameters), axes };
}
