"""Writes what PROJ computes for the tests' proj strings and texts. Usage: python3 test-cases.py OUT.json"""
import json
import math
import sys

from pyproj import CRS, Transformer

WORLD = """aitoff comill crast eck1 eck2 eck3 eck4 eck5 eck6 eqc eqearth gall hammer mill moll natearth natearth2 patterson
qua_aut robin sinu times vandg wag4 wag5 wink1 wintri merc cea webmerc""".split()
LOCAL = """aea +lat_1=0 +lat_2=30
aea +lat_1=-18 +lat_2=-36 +lat_0=-10
aeqd +lat_0=20
aeqd +lat_0=90
bonne +lat_1=30
cass +lat_0=20
cea +lat_ts=45
eqc +lat_ts=30 +lat_0=10
eqdc +lat_1=10 +lat_2=40
geos +h=35785831
geos +h=35785831 +sweep=x
gnom +lat_0=20
laea +lat_0=20
laea +lat_0=0
laea +lat_0=90
lcc +lat_1=25
lcc +lat_1=30 +lat_2=0 +k_0=0.99
lcc +lat_1=15d30' +lat_2=30d15'10"N +lat_0=20 +units=us-ft
merc +lat_ts=20
merc +k=0.99
nsper +h=3000000 +lat_0=20
omerc +lat_0=20 +lonc=12 +alpha=30
omerc +lat_0=20 +lonc=12 +alpha=-40 +gamma=0 +no_uoff +k=0.999
ortho +lat_0=20
ortho +lat_0=90
poly +lat_0=20
somerc +lat_0=20 +k_0=0.999
stere +lat_0=20 +k=0.99
stere +lat_0=0
stere +lat_0=90 +lat_ts=70
stere +lat_0=90 +k=0.994
stere +lat_0=-90 +lat_ts=-60
sterea +lat_0=20 +k=0.99
tmerc +lat_0=10 +k=0.999 +to_meter=0.3
tmerc +axis=wsu
wink1 +lat_ts=40
wintri +lat_1=40""".splitlines()
NEAR = [(13.2, 21.4), (10.1, 18.3)]
FAR = [(-160.3, -71.2), (121.7, 43.9)]
CODES = [2056, 2154, 2263, 3031, 3035, 3375, 3413, 3857, 4807, 5514, 21781, 26931, 27200, 27572, 27700, 28992, 32633]


def rounded(values):
    return [round(value, 4) for value in values]


strings = []
for body in WORLD + LOCAL:
    for figure in ['+ellps=intl', '+R=6371000'][: 1 if body in WORLD[:-6] else 2]:
        text = f'+proj={body} +lon_0=12 +x_0=1000 +y_0=-2000 {figure}'
        project = Transformer.from_pipeline(text).transform
        points = [[*place, *rounded(project(*place))] for place in NEAR + (FAR if body in WORLD else [])]
        strings.append(dict(text=text, points=[point for point in points if math.isfinite(sum(point))]))

texts = []
for code in CODES:
    crs = CRS.from_epsg(code)
    texts.append(dict(code=code, texts=[crs.to_wkt(version) for version in ['WKT1_GDAL', 'WKT1_ESRI', 'WKT2_2019']]))

with open(sys.argv[1], 'w', encoding='utf8') as file:
    json.dump(dict(strings=strings, texts=texts), file, ensure_ascii=False)
