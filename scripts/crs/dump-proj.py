"""Writes, as JSON, what PROJ knows of each EPSG and Esri system and what it computes for sample points.

Usage: python3 dump-proj.py ESRI_PROJ_CODES_FOLDER OUT.json (needs pyproj, which carries proj.db)
"""
import json
import math
import sqlite3
import sys
import warnings

import pyproj
from pyproj import CRS, Transformer
from pyproj.exceptions import ProjError

warnings.simplefilter('ignore')
db = sqlite3.connect(f'{pyproj.datadir.get_data_dir()}/proj.db')
db.row_factory = sqlite3.Row
# Fractions of the area of use, uneven so that no sample falls on an axis of symmetry.
SPOTS = [(0.52, 0.47), (0.03, 0.04), (0.96, 0.07), (0.06, 0.95), (0.97, 0.93), (0.31, 0.72), (0.74, 0.27)]


def rows(sql):
    return [dict(row) for row in db.execute(sql)]


def samples(crs, area):
    """Longitude from Greenwich and latitude in degrees, on the system's own datum, then x and y."""
    base = crs.geodetic_crs
    per_unit = math.degrees(base.axis_info[0].unit_conversion_factor)
    meridian = math.degrees(base.prime_meridian.longitude * base.prime_meridian.unit_conversion_factor)
    project = Transformer.from_crs(base, crs, always_xy=True).transform
    west, south, east, north = area or (-180, -90, 180, 90)
    width = east - west if east > west else east - west + 360
    found = []
    for across, up in SPOTS:
        lon, lat = (west + width * across + 180) % 360 - 180, south + (north - south) * up
        x, y = project((lon - meridian) / per_unit, lat / per_unit)
        if math.isfinite(x + y):
            found.append([lon, lat, x, y])
    return found


def describe(crs, entry):
    axis, meridian = crs.axis_info[0], crs.prime_meridian
    entry.update(
        a=crs.ellipsoid.semi_major_metre,
        rf=crs.ellipsoid.inverse_flattening,
        pm=math.degrees(meridian.longitude * meridian.unit_conversion_factor),
        unit=[axis.unit_name, axis.unit_conversion_factor],
        directions=[each.direction for each in crs.axis_info],
        texts={},
    )
    for version in ['WKT1_GDAL', 'WKT1_ESRI', 'WKT2_2019']:
        try:
            entry['texts'][version] = crs.to_wkt(version)
        except ProjError:
            pass
    if crs.is_projected:
        entry['method'] = crs.coordinate_operation.method_name
        try:
            entry['proj'] = crs.to_proj4()
            if '+k=-1 ' in (entry['proj'] or ''):
                # Esri's way to write a south-oriented grid, which PROJ takes only as a turn of the axes.
                entry['proj'] = entry['proj'].replace('+k=-1 ', '+axis=wsu ')
                crs = CRS.from_proj4(entry['proj'])
            entry['samples'] = samples(crs, entry['area'])
        except ProjError:
            pass
    return entry


areas = {}
for row in rows('select * from usage u join extent e on e.auth_name = extent_auth_name and e.code = extent_code'):
    box = [row['west_lon'], row['south_lat'], row['east_lon'], row['north_lat']]
    if None not in box:
        areas.setdefault(f"{row['object_table_name']}:{row['object_auth_name']}:{row['object_code']}", box)

OURS = "auth_name in ('EPSG', 'ESRI')"
systems = []
for table, kind, where in [('geodetic_crs', 'geographic', "type like 'geographic%'"), ('projected_crs', 'projected', '1')]:
    for row in rows(f'select * from {table} where {OURS} and {where} order by auth_name'):
        entry = dict(code=int(row['code']), authority=row['auth_name'], name=row['name'], kind=kind)
        entry.update(deprecated=row['deprecated'], area=areas.get(f"{table}:{row['auth_name']}:{row['code']}"))
        entry['base'] = int(row.get('geodetic_crs_code') or 0)
        systems.append(describe(CRS.from_authority(row['auth_name'], row['code']), entry))

# Esri's list is newer than proj.db. PROJ reads the systems that it lacks from their WKT.
known = {entry['code'] for entry in systems}
for name, kind in [('geogcs', 'geographic'), ('projcs', 'projected')]:
    with open(f'{sys.argv[1]}/pe_list_{name}.json', encoding='utf8') as file:
        (listed,) = json.load(file).values()
    for row in listed:
        if row['wkid'] in known:
            continue
        box = (row.get('extent') or [None])[0]
        entry = dict(code=row['wkid'], authority='list', name=row['description'], kind=kind, base=row.get('gcsWkid', 0))
        entry.update(deprecated=row['deprecated'] != 'no', area=box and [box[k] for k in ['llon', 'slat', 'rlon', 'nlat']])
        try:
            describe(CRS.from_wkt(row['wkt']), entry)
        except ProjError:
            pass
        systems.append(entry)

TABLES = '''geodetic_crs geodetic_datum vertical_crs vertical_datum compound_crs helmert_transformation grid_transformation
other_transformation concatenated_operation'''.split()
tables = {name: rows(f'select * from {name} where {OURS}') for name in TABLES}
for name in 'concatenated_operation_step grid_alternatives supersession unit_of_measure axis metadata'.split():
    tables[name] = rows(f'select * from {name}')
tables['alias_name'] = rows("select * from alias_name where table_name in ('geodetic_datum', 'vertical_crs')")

# Each equation-based transformation, at the middle of its area, in the units of its own two systems.
shifts = {}
for table in ['helmert_transformation', 'other_transformation']:
    for row in tables[table]:
        west, south, east, north = areas.get(f"{table}:{row['auth_name']}:{row['code']}", (0, 0, 10, 10))
        lon, lat = ((west + east) / 2 + (180 if east < west else 0) + 180) % 360 - 180, (south + north) / 2
        try:
            ends = [CRS.from_authority(row[f'{end}_crs_auth_name'], row[f'{end}_crs_code']) for end in ['source', 'target']]
            if all(end.is_geographic for end in ends):
                step = Transformer.from_pipeline(f"urn:ogc:def:coordinateOperation:{row['auth_name']}::{row['code']}")
                flip = [-1 if end.axis_info[0].direction == 'north' else 1 for end in ends]
                out = step.transform(*[lon, lat][:: flip[0]])[:: flip[1]]
                if math.isfinite(sum(out)):
                    shifts[row['code']] = [lon, lat, *out]
        except ProjError:
            pass

constants = dict(
    ellps=pyproj.get_ellps_map(),
    pm=pyproj.get_prime_meridians_map(),
    units={unit.proj_short_name: unit.conv_factor for unit in pyproj.get_units_map(category='linear').values()},
)
found = dict(systems=systems, areas=areas, tables=tables, shifts=shifts, constants=constants)
with open(sys.argv[2], 'w', encoding='utf8') as file:
    json.dump(dict(found, version=pyproj.proj_version_str), file)
