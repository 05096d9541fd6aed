"""Writes test/formats/raster/fixtures with GDAL (Debian's python3-gdal), an encoder independent of our reader.

Band b of every picture is (3 column + 5 row + 70 b) mod 256, scaled to suit its type.
"""
import json
import os
import numpy
from osgeo import gdal, osr

gdal.UseExceptions()
os.chdir(os.path.join(os.path.dirname(__file__), '../test/formats/raster/fixtures'))
WIDTH, HEIGHT = 40, 24
DEGREES = (10, 0.5, 0, 50, 0, -0.5)


def picture(bands=1, kind=gdal.GDT_Byte, change=lambda value: value, size=(WIDTH, HEIGHT), srs='EPSG:4326', at=DEGREES):
    data = gdal.GetDriverByName('MEM').Create('', *size, bands, kind)
    row, column = numpy.indices(size[::-1])
    for band in range(bands):
        data.GetRasterBand(band + 1).WriteArray(change((3 * column + 5 * row + 70 * band) % 256))
    reference = osr.SpatialReference()
    reference.SetFromUserInput(srs)
    data.SetSpatialRef(reference)
    data.SetGeoTransform(at)
    return data


def save(name, data, options='', driver='GTiff'):
    gdal.GetDriverByName(driver).CreateCopy(f'{name}.tif', data, options=options.split())


TILED = 'TILED=YES BLOCKXSIZE=16 BLOCKYSIZE=16'
for name, options in {
    'plain': '',
    'lzw-planes': 'COMPRESS=LZW INTERLEAVE=BAND BLOCKYSIZE=5',
    'deflate-tiles': f'COMPRESS=DEFLATE PREDICTOR=2 {TILED}',
    'packbits-big': 'COMPRESS=PACKBITS BIGTIFF=YES ENDIANNESS=BIG BLOCKYSIZE=1',
    'zstd': 'COMPRESS=ZSTD',
    'lerc': 'COMPRESS=LERC',
    'webp': 'COMPRESS=WEBP WEBP_LOSSLESS=YES',
}.items():
    save(f'rgb-{name}', picture(3), options)
save('lzma', picture(3), 'COMPRESS=LZMA')
save('rgba', picture(4), 'COMPRESS=DEFLATE PHOTOMETRIC=RGB ALPHA=YES')
save('cmyk', picture(4), 'COMPRESS=DEFLATE PHOTOMETRIC=CMYK')
save('white-is-zero', picture(), 'COMPRESS=DEFLATE PHOTOMETRIC=MINISWHITE')
save('sixteen-bit-rgb', picture(3, gdal.GDT_UInt16, lambda value: value * 40), 'COMPRESS=DEFLATE')

palette = picture(change=lambda value: value % 16)
table = gdal.ColorTable()
for index in range(16):
    table.SetColorEntry(index, (index * 17, 255 - index * 17, 40))
palette.GetRasterBand(1).SetColorTable(table)
palette.GetRasterBand(1).SetNoDataValue(3)
save('palette-four-bit', palette, 'NBITS=4')

masked = picture(3)
masked.CreateMaskBand(gdal.GMF_PER_DATASET)
masked.GetRasterBand(1).GetMaskBand().WriteArray(numpy.where(numpy.indices((HEIGHT, WIDTH))[1] < 13, 0, 255))
gdal.SetConfigOption('GDAL_TIFF_INTERNAL_MASK', 'YES')
save('masked', masked, 'COMPRESS=DEFLATE')

# Heights are 10 times the pattern less 500, and the first pixel has no data.
for name, kind, options in [
    ('int16-big-endian', gdal.GDT_Int16, 'COMPRESS=LZW PREDICTOR=2 ENDIANNESS=BIG BLOCKYSIZE=1'),
    ('int32', gdal.GDT_Int32, f'COMPRESS=DEFLATE {TILED}'),
    ('half', gdal.GDT_Float32, 'NBITS=16 COMPRESS=DEFLATE'),
    ('float32-big-endian', gdal.GDT_Float32, 'COMPRESS=DEFLATE ENDIANNESS=BIG'),
    ('float64', gdal.GDT_Float64, 'COMPRESS=DEFLATE PREDICTOR=3'),
    ('lerc', gdal.GDT_Float32, 'COMPRESS=LERC'),
]:
    heights = picture(1, kind, lambda value: value * 10 - 500)
    heights.GetRasterBand(1).SetNoDataValue(-500)
    save(f'heights-{name}', heights, options)
scaled = picture()
for setter, value in [('SetScale', 10), ('SetOffset', -500), ('SetNoDataValue', 0)]:
    getattr(scaled.GetRasterBand(1), setter)(value)
save('heights-scaled', scaled, 'COMPRESS=DEFLATE')

# Red is the column and green the row, in steps of four pixels.
large = picture(3, size=(1000, 600), at=(0, 0.02, 0, 6, 0, -0.02))
row, column = numpy.indices((600, 1000))
for band, values in enumerate([column // 4, row // 4, row * 0 + 200]):
    large.GetRasterBand(band + 1).WriteArray(values)
save('overviews', large, 'COMPRESS=DEFLATE PREDICTOR=YES BLOCKSIZE=128 RESAMPLING=AVERAGE', 'COG')

SYSTEMS = {
    'point': 'EPSG:4326',
    'utm-feet': '+proj=utm +zone=17 +south +ellps=intl +units=ft',
    'tmerc-osgb': '+proj=tmerc +lat_0=50 +lon_0=-3 +k=0.9999 +x_0=1000 +y_0=-2000 +ellps=airy +towgs84=446,-125,542',
    'lcc-us-feet': '+proj=lcc +lat_0=30 +lon_0=-100 +lat_1=33 +lat_2=45 +x_0=60000 +y_0=9000 +datum=WGS84 +units=us-ft',
    'lcc-one-parallel': '+proj=lcc +lat_0=46 +lat_1=46 +lon_0=3 +k_0=0.9998 +datum=WGS84',
    'albers': '+proj=aea +lat_0=23 +lon_0=-96 +lat_1=29.5 +lat_2=45.5 +datum=WGS84',
    'laea': '+proj=laea +lat_0=52 +lon_0=11 +x_0=5000 +datum=WGS84',
    'polar-scale': '+proj=stere +lat_0=90 +lon_0=30 +k=0.99 +x_0=900000 +datum=WGS84',
    'polar-parallel': '+proj=stere +lat_0=-90 +lat_ts=-65 +lon_0=100 +y_0=900000 +datum=WGS84',
    'oblique-stereo': '+proj=sterea +lat_0=52 +lon_0=5 +k=0.9999 +datum=WGS84',
    'mercator': '+proj=merc +lat_ts=20 +lon_0=150 +datum=WGS84',
    'sinusoidal': '+proj=sinu +R=6371007.181',
    'azimuthal': '+proj=aeqd +lat_0=-30 +lon_0=179.9 +datum=WGS84',
    'plate': '+proj=eqc +lat_ts=30 +lon_0=20 +datum=WGS84',
    'hotine': '+proj=omerc +lat_0=4 +lonc=115 +alpha=53 +gamma=52 +k=0.9998 +datum=WGS84',
    'mollweide': '+proj=moll +lon_0=40 +datum=WGS84',
}
places = {}
wgs84 = osr.SpatialReference()
wgs84.ImportFromEPSG(4326)
wgs84.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
for name, srs in SYSTEMS.items():
    data = picture(size=(4, 2), srs=srs, at=DEGREES if name == 'point' else (100000, 9000, 2000, 300000, 1000, -9000))
    if name == 'point':
        data.SetMetadataItem('AREA_OR_POINT', 'Point')
    save(f'place-{name}', data)
    data = gdal.Open(f'place-{name}.tif')
    change = osr.CoordinateTransformation(data.GetSpatialRef(), wgs84)
    corners = [gdal.ApplyGeoTransform(data.GetGeoTransform(), *pixel) for pixel in [(0, 0), (4, 2)]]
    places[name] = [[round(value, 8) for value in change.TransformPoint(*corner)[:2]] for corner in corners]
with open('places.json', 'w') as file:
    json.dump(places, file)
