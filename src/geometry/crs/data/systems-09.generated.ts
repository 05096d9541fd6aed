// Made by scripts/crs/generate.mjs. EPSG Dataset © IOGP; Esri definitions, Apache-2.0; PROJ, MIT.
export default `6590|NAD83(2011) / Vermont (ftUS)|tmerc en lat_0=42.5 lon_0=-72.5 k_0=0.999964286 x_0=500000.00001016|6318|6378137 298.257222101|US survey foot=0.30480060960122|-73.44 42.72 -71.5 45.03|
6591|NAD83(2011) / Virginia Lambert|lcc en lat_0=36 lon_0=-79.5 lat_1=37 lat_2=39.5|^|^|metre=1|-83.68 36.54 -75.31 39.46|
6592|NAD83(2011) / Virginia North|lcc en lat_0=37.666666666667 lon_0=-78.5 lat_1=38.033333333333 lat_2=39.2 x_0=3500000 y_0=2000000|^|^|^|-80.06 37.77 -76.51 39.46|
6593|NAD83(2011) / Virginia North (ftUS)|lcc en lat_0=37.666666666667 lon_0=-78.5 lat_1=38.033333333333 lat_2=39.2 x_0=3500000.0001016 y_0=2000000.0001016|^|^|US survey foot=0.30480060960122|^|
6594|NAD83(2011) / Virginia South|lcc en lat_0=36.333333333333 lon_0=-78.5 lat_1=36.766666666667 lat_2=37.966666666667 x_0=3500000 y_0=1000000|^|^|metre=1|-83.68 36.54 -75.31 38.28|
6595|NAD83(2011) / Virginia South (ftUS)|lcc en lat_0=36.333333333333 lon_0=-78.5 lat_1=36.766666666667 lat_2=37.966666666667 x_0=3500000.0001016 y_0=999999.9998984|^|^|US survey foot=0.30480060960122|^|
6596|NAD83(2011) / Washington North|lcc en lat_0=47 lon_0=-120.83333333333 lat_1=47.5 lat_2=48.733333333333 x_0=500000|^|^|metre=1|-124.79 47.08 -117.02 49.05|
6597|NAD83(2011) / Washington North (ftUS)|lcc en lat_0=47 lon_0=-120.83333333333 lat_1=47.5 lat_2=48.733333333333 x_0=500000.0001016|^|^|US survey foot=0.30480060960122|^|
6598|NAD83(2011) / Washington South|lcc en lat_0=45.333333333333 lon_0=-120.5 lat_1=45.833333333333 lat_2=47.333333333333 x_0=500000|^|^|metre=1|-124.4 45.54 -116.91 47.61|
6599|NAD83(2011) / Washington South (ftUS)|lcc en lat_0=45.333333333333 lon_0=-120.5 lat_1=45.833333333333 lat_2=47.333333333333 x_0=500000.0001016|^|^|US survey foot=0.30480060960122|^|
6600|NAD83(2011) / West Virginia North|lcc en lat_0=38.5 lon_0=-79.5 lat_1=39 lat_2=40.25 x_0=600000|^|^|metre=1|-81.76 38.76 -77.72 40.64|
6601|NAD83(2011) / West Virginia North (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
6602|NAD83(2011) / West Virginia South|lcc en lat_0=37 lon_0=-81 lat_1=37.483333333333 lat_2=38.883333333333 x_0=600000|^|^|metre=1|-82.65 37.2 -79.05 39.17|
6603|NAD83(2011) / West Virginia South (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
6604|NAD83(2011) / Wisconsin Central|lcc en lat_0=43.833333333333 lon_0=-90 lat_1=44.25 lat_2=45.5 x_0=600000|4759|^|metre=1|-92.89 43.98 -86.25 45.8|
6605|NAD83(2011) / Wisconsin Central (ftUS)|^|6318|^|US survey foot=0.30480060960122|^|
6606|NAD83(2011) / Wisconsin North|lcc en lat_0=45.166666666667 lon_0=-90 lat_1=45.566666666667 lat_2=46.766666666667 x_0=600000|^|^|metre=1|-92.89 45.37 -88.05 47.31|
6607|NAD83(2011) / Wisconsin North (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
6608|NAD83(2011) / Wisconsin South|lcc en lat_0=42 lon_0=-90 lat_1=42.733333333333 lat_2=44.066666666667 x_0=600000|^|^|metre=1|-91.43 42.48 -86.95 44.33|
6609|NAD83(2011) / Wisconsin South (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
6610|NAD83(2011) / Wisconsin Transverse Mercator|tmerc en lon_0=-90 k_0=0.9996 x_0=520000 y_0=-4480000|^|^|metre=1|-92.89 42.48 -86.25 47.31|
6611|NAD83(2011) / Wyoming East|tmerc en lat_0=40.5 lon_0=-105.16666666667 k_0=0.9999375 x_0=200000|^|^|^|-106.33 40.99 -104.05 45.01|
6612|NAD83(2011) / Wyoming East (ftUS)|tmerc en lat_0=40.5 lon_0=-105.16666666667 k_0=0.9999375 x_0=200000.00001016|^|^|US survey foot=0.30480060960122|^|
6613|NAD83(2011) / Wyoming East Central|tmerc en lat_0=40.5 lon_0=-107.33333333333 k_0=0.9999375 x_0=400000 y_0=100000|^|^|metre=1|-108.63 40.99 -106 45.01|
6614|NAD83(2011) / Wyoming East Central (ftUS)|tmerc en lat_0=40.5 lon_0=-107.33333333333 k_0=0.9999375 x_0=399999.99998984 y_0=99999.99998984|^|^|US survey foot=0.30480060960122|^|
6615|NAD83(2011) / Wyoming West|tmerc en lat_0=40.5 lon_0=-110.08333333333 k_0=0.9999375 x_0=800000 y_0=100000|^|^|metre=1|-111.06 40.99 -109.04 44.67|
6616|NAD83(2011) / Wyoming West (ftUS)|tmerc en lat_0=40.5 lon_0=-110.08333333333 k_0=0.9999375 x_0=800000.00001016 y_0=99999.99998984|^|^|US survey foot=0.30480060960122|^|
6617|NAD83(2011) / Wyoming West Central|tmerc en lat_0=40.5 lon_0=-108.75 k_0=0.9999375 x_0=600000|^|^|metre=1|-111.06 40.99 -107.5 45.01|
6618|NAD83(2011) / Wyoming West Central (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
6619|NAD83(2011) / Utah Central|lcc en lat_0=38.333333333333 lon_0=-111.5 lat_1=39.016666666667 lat_2=40.65 x_0=500000 y_0=2000000|^|^|metre=1|-114.05 38.49 -109.04 41.08|
6620|NAD83(2011) / Utah North|lcc en lat_0=40.333333333333 lon_0=-111.5 lat_1=40.716666666667 lat_2=41.783333333333 x_0=500000 y_0=1000000|^|^|^|-114.04 40.55 -109.04 42.01|
6621|NAD83(2011) / Utah South|lcc en lat_0=36.666666666667 lon_0=-111.5 lat_1=37.216666666667 lat_2=38.35 x_0=500000 y_0=3000000|^|^|^|-114.05 36.99 -109.04 38.58|
6622|NAD83(CSRS) / Quebec Lambert|lcc en lat_0=44 lon_0=-68.5 lat_1=46 lat_2=60|4617|^|^|-79.85 44.99 -57.1 62.62|
6623|NAD83 / Quebec Albers|aea en lat_0=44 lon_0=-68.5 lat_1=46 lat_2=60|4269|^|^|^|
6624|NAD83(CSRS) / Quebec Albers|^|4617|^|^|^|
6625|NAD83(2011) / Utah Central (ftUS)|lcc en lat_0=38.333333333333 lon_0=-111.5 lat_1=39.016666666667 lat_2=40.65 x_0=500000.00001016 y_0=2000000.0000102|6318|^|US survey foot=0.30480060960122|-114.05 38.49 -109.04 41.08|
6626|NAD83(2011) / Utah North (ftUS)|lcc en lat_0=40.333333333333 lon_0=-111.5 lat_1=40.716666666667 lat_2=41.783333333333 x_0=500000.00001016 y_0=999999.99998984|^|^|^|-114.04 40.55 -109.04 42.01|
6627|NAD83(2011) / Utah South (ftUS)|lcc en lat_0=36.666666666667 lon_0=-111.5 lat_1=37.216666666667 lat_2=38.35 x_0=500000.00001016 y_0=3000000|^|^|^|-114.05 36.99 -109.04 38.58|
6628|NAD83(PA11) / Hawaii zone 1|tmerc en lat_0=18.833333333333 lon_0=-155.5 k_0=0.999966667 x_0=500000|6322|^|metre=1|-156.1 18.87 -154.74 20.33|
6629|NAD83(PA11) / Hawaii zone 2|tmerc en lat_0=20.333333333333 lon_0=-156.66666666667 k_0=0.999966667 x_0=500000|^|^|^|-157.36 20.45 -155.93 21.26|
6630|NAD83(PA11) / Hawaii zone 3|tmerc en lat_0=21.166666666667 lon_0=-158 k_0=0.99999 x_0=500000|^|^|^|-158.33 21.2 -157.61 21.75|
6631|NAD83(PA11) / Hawaii zone 4|tmerc en lat_0=21.833333333333 lon_0=-159.5 k_0=0.99999 x_0=500000|^|^|^|-159.85 21.81 -159.23 22.29|
6632|NAD83(PA11) / Hawaii zone 5|tmerc en lat_0=21.666666666667 lon_0=-160.16666666667 x_0=500000|^|^|^|-160.3 21.73 -159.99 22.07|
6633|NAD83(PA11) / Hawaii zone 3 (ftUS)|tmerc en lat_0=21.166666666667 lon_0=-158 k_0=0.99999 x_0=500000.00001016|^|^|US survey foot=0.30480060960122|-158.33 21.2 -157.61 21.75|
6634|NAD83(PA11) / UTM zone 4N|tmerc en lon_0=-159 k_0=0.9996 x_0=500000|^|^|metre=1|-160.3 19.51 -155.99 22.29|
6635|NAD83(PA11) / UTM zone 5N|tmerc en lon_0=-153 k_0=0.9996 x_0=500000|^|^|^|-156 18.87 -154.74 20.86|
6636|NAD83(PA11) / UTM zone 2S|tmerc en lon_0=-171 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-170.88 -14.59 -168.09 -14.11|
6637|NAD83(MA11) / Guam Map Grid|tmerc en lat_0=13.5 lon_0=144.75 x_0=100000 y_0=200000|6325|^|^|144.58 13.18 145.01 13.7|
6646|Karbala 1979 / Iraq National Grid|tmerc en lat_0=29.026268333333 lon_0=46.5 k_0=0.9994 x_0=800000|4743|6378249.145 293.465|^|38.79 29.06 48.61 37.39|
6649|NAD83(CSRS) + CGVD2013(CGG2013) height|=4617 6647
6650|NAD83(CSRS) / UTM zone 7N + CGVD2013 height|=3154 6647
6651|NAD83(CSRS) / UTM zone 8N + CGVD2013 height|=3155 6647
6652|NAD83(CSRS) / UTM zone 9N + CGVD2013 height|=3156 6647
6653|NAD83(CSRS) / UTM zone 10N + CGVD2013 height|=3157 6647
6654|NAD83(CSRS) / UTM zone 11N + CGVD2013 height|=2955 6647
6655|NAD83(CSRS) / UTM zone 12N + CGVD2013 height|=2956 6647
6656|NAD83(CSRS) / UTM zone 13N + CGVD2013 height|=2957 6647
6657|NAD83(CSRS) / UTM zone 14N + CGVD2013 height|=3158 6647
6658|NAD83(CSRS) / UTM zone 15N + CGVD2013 height|=3159 6647
6659|NAD83(CSRS) / UTM zone 16N + CGVD2013 height|=3160 6647
6660|NAD83(CSRS) / UTM zone 17N + CGVD2013 height|=2958 6647
6661|NAD83(CSRS) / UTM zone 18N + CGVD2013 height|=2959 6647
6662|NAD83(CSRS) / UTM zone 19N + CGVD2013 height|=2960 6647
6663|NAD83(CSRS) / UTM zone 20N + CGVD2013 height|=2961 6647
6664|NAD83(CSRS) / UTM zone 21N + CGVD2013 height|=2962 6647
6665|NAD83(CSRS) / UTM zone 22N + CGVD2013 height|=3761 6647
6666|JGD2011|!it is geocentric
6667|^|longlat en|6668|6378137 298.257222101|degree=1|122.38 17.09 157.65 46.05|115741
6668|^|^|^|^|^|^|
6669|JGD2011 / Japan Plane Rectangular CS I|tmerc en lat_0=33 lon_0=129.5 k_0=0.9999|^|^|metre=1|128.17 26.96 130.46 34.74|
6670|JGD2011 / Japan Plane Rectangular CS II|tmerc en lat_0=33 lon_0=131 k_0=0.9999|^|^|^|129.76 30.18 132.05 33.99|
6671|JGD2011 / Japan Plane Rectangular CS III|tmerc en lat_0=36 lon_0=132.16666666667 k_0=0.9999|^|^|^|130.81 33.72 133.49 36.38|
6672|JGD2011 / Japan Plane Rectangular CS IV|tmerc en lat_0=33 lon_0=133.5 k_0=0.9999|^|^|^|131.95 32.69 134.81 34.45|
6673|JGD2011 / Japan Plane Rectangular CS V|tmerc en lat_0=36 lon_0=134.33333333333 k_0=0.9999|^|^|^|133.13 34.13 135.47 35.71|
6674|JGD2011 / Japan Plane Rectangular CS VI|tmerc en lat_0=36 lon_0=136 k_0=0.9999|^|^|^|134.86 33.4 136.99 36.33|
6675|JGD2011 / Japan Plane Rectangular CS VII|tmerc en lat_0=36 lon_0=137.16666666667 k_0=0.9999|^|^|^|136.22 34.51 137.84 37.58|
6676|JGD2011 / Japan Plane Rectangular CS VIII|tmerc en lat_0=36 lon_0=138.5 k_0=0.9999|^|^|^|137.32 34.54 139.91 38.58|
6677|JGD2011 / Japan Plane Rectangular CS IX|tmerc en lat_0=36 lon_0=139.83333333333 k_0=0.9999|^|^|^|138.4 29.31 141.11 37.98|
6678|JGD2011 / Japan Plane Rectangular CS X|tmerc en lat_0=40 lon_0=140.83333333333 k_0=0.9999|^|^|^|139.49 37.73 142.14 41.58|
6679|JGD2011 / Japan Plane Rectangular CS XI|tmerc en lat_0=44 lon_0=140.25 k_0=0.9999|^|^|^|139.34 41.34 141.46 43.42|
6680|JGD2011 / Japan Plane Rectangular CS XII|tmerc en lat_0=44 lon_0=142.25 k_0=0.9999|^|^|^|140.89 42.15 143.61 45.54|
6681|JGD2011 / Japan Plane Rectangular CS XIII|tmerc en lat_0=44 lon_0=144.25 k_0=0.9999|^|^|^|142.61 41.87 145.87 44.4|
6682|JGD2011 / Japan Plane Rectangular CS XIV|tmerc en lat_0=26 lon_0=142 k_0=0.9999|^|^|^|141.2 24.67 142.33 27.8|
6683|JGD2011 / Japan Plane Rectangular CS XV|tmerc en lat_0=26 lon_0=127.5 k_0=0.9999|^|^|^|126.63 26.02 128.4 26.91|
6684|JGD2011 / Japan Plane Rectangular CS XVI|tmerc en lat_0=26 lon_0=124 k_0=0.9999|^|^|^|122.83 23.98 125.51 24.94|
6685|JGD2011 / Japan Plane Rectangular CS XVII|tmerc en lat_0=26 lon_0=131 k_0=0.9999|^|^|^|131.12 24.4 131.38 26.01|
6686|JGD2011 / Japan Plane Rectangular CS XVIII|tmerc en lat_0=20 lon_0=136 k_0=0.9999|^|^|^|136.02 20.37 136.16 20.48|
6687|JGD2011 / Japan Plane Rectangular CS XIX|tmerc en lat_0=26 lon_0=154 k_0=0.9999|^|^|^|153.91 24.22 154.05 24.35|
6688|JGD2011 / UTM zone 51N|tmerc en lon_0=123 k_0=0.9996 x_0=500000|^|^|^|122.38 21.1 126 29.71|
6689|JGD2011 / UTM zone 52N|tmerc en lon_0=129 k_0=0.9996 x_0=500000|^|^|^|126 21.12 132 38.63|
6690|JGD2011 / UTM zone 53N|tmerc en lon_0=135 k_0=0.9996 x_0=500000|^|^|^|132 17.09 138 43.55|
6691|JGD2011 / UTM zone 54N|tmerc en lon_0=141 k_0=0.9996 x_0=500000|^|^|^|138 17.63 144 46.05|
6692|JGD2011 / UTM zone 55N|tmerc en lon_0=147 k_0=0.9996 x_0=500000|^|^|^|144 23.03 147.86 45.65|
6696|JGD2000 + JGD2000 (vertical) height|=4612 6694
6697|JGD2011 + JGD2011 (vertical) height|=6668 6695
6700|Tokyo + JSLD72 height|=4301 6693
6703|WGS 84 / TM 60 SW|tmerc en lon_0=-60 k_0=0.9996 x_0=500000 y_0=10000000|4326|6378137 298.257223563|metre=1|-63.01 -56.25 -56.99 -47.68|
6704|RDN2008|!it is geocentric
6705|^|longlat en|6706|6378137 298.257222101|degree=1|5.93 34.76 18.99 47.1|115774
6706|^|^|^|^|^|^|
6707|RDN2008 / UTM zone 32N (N-E)|tmerc en lon_0=9 k_0=0.9996 x_0=500000|^|^|metre=1|5.93 36.53 12 47.04|
6708|RDN2008 / UTM zone 33N (N-E)|tmerc en lon_0=15 k_0=0.9996 x_0=500000|^|^|^|12 34.79 18 47.1|
6709|RDN2008 / UTM zone 34N (N-E)|tmerc en lon_0=21 k_0=0.9996 x_0=500000|^|^|^|17.99 34.76 18.99 41.64|
6720|WGS 84 / CIG92|tmerc en lon_0=105.625 k_0=1.000024 x_0=50000 y_0=1300000|4326|6378137 298.257223563|^|105.48 -10.63 105.77 -10.36|
6721|GDA94 / CIG94|tmerc en lon_0=105.625 k_0=1.00002514 x_0=50000 y_0=1300000|4283|6378137 298.257222101|^|^|
6722|WGS 84 / CKIG92|tmerc en lon_0=96.875 x_0=50000 y_0=1400000|4326|6378137 298.257223563|^|96.76 -12.27 96.99 -11.76|
6723|GDA94 / CKIG94|tmerc en lon_0=96.875 k_0=0.99999387 x_0=50000 y_0=1500000|4283|6378137 298.257222101|^|^|
6732|GDA94 / MGA zone 41|tmerc en lon_0=63 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|62.92 -57.5 66 -53.43|
6733|GDA94 / MGA zone 42|tmerc en lon_0=69 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|66 -58.96 72.01 -51.18|
6734|GDA94 / MGA zone 43|tmerc en lon_0=75 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|72 -59.02 78.01 -49.5|
6735|GDA94 / MGA zone 44|tmerc en lon_0=81 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|78 -58.47 83.57 -50.65|
6736|GDA94 / MGA zone 46|tmerc en lon_0=93 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|93.41 -15.46 96.01 -8.57|
6737|GDA94 / MGA zone 47|tmerc en lon_0=99 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|96 -15.56 100.34 -8.47|
6738|GDA94 / MGA zone 59|tmerc en lon_0=171 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|168 -32.48 173.35 -25.61|
6781|NAD83(CORS96)|!it is geocentric
6782|^|longlat en|6783|6378137 298.257222101|degree=1|167.65 14.92 -63.88 74.71|115756
6783|^|^|^|^|^|^|
6784|NAD83(CORS96) / Oregon Baker zone (m)|tmerc en lat_0=44.5 lon_0=-117.83333333333 k_0=1.00016 x_0=40000|^|^|metre=1|-118.15 44.6 -117.37 45.19|
6785|NAD83(CORS96) / Oregon Baker zone (ft)|tmerc en lat_0=44.5 lon_0=-117.83333333333 k_0=1.00016 x_0=39999.99999984|^|^|foot=0.3048|^|
6786|NAD83(2011) / Oregon Baker zone (m)|tmerc en lat_0=44.5 lon_0=-117.83333333333 k_0=1.00016 x_0=40000|6318|^|metre=1|^|
6787|NAD83(2011) / Oregon Baker zone (ft)|tmerc en lat_0=44.5 lon_0=-117.83333333333 k_0=1.00016 x_0=39999.99999984|^|^|foot=0.3048|^|
6788|NAD83(CORS96) / Oregon Bend-Klamath Falls zone (m)|tmerc en lat_0=41.75 lon_0=-121.75 k_0=1.0002 x_0=80000|6783|^|metre=1|-122.45 41.88 -120.77 43.89|
6789|NAD83(CORS96) / Oregon Bend-Klamath Falls zone (ft)|tmerc en lat_0=41.75 lon_0=-121.75 k_0=1.0002 x_0=79999.99999968|^|^|foot=0.3048|^|
6790|NAD83(2011) / Oregon Bend-Klamath Falls zone (m)|tmerc en lat_0=41.75 lon_0=-121.75 k_0=1.0002 x_0=80000|6318|^|metre=1|^|
6791|NAD83(2011) / Oregon Bend-Klamath Falls zone (ft)|tmerc en lat_0=41.75 lon_0=-121.75 k_0=1.0002 x_0=79999.99999968|^|^|foot=0.3048|^|
6792|NAD83(CORS96) / Oregon Bend-Redmond-Prineville zone (m)|lcc en lat_1=44.666666666667 lat_0=44.666666666667 lon_0=-121.25 k_0=1.00012 x_0=80000 y_0=130000 lat_2=44.666666666667|6783|^|metre=1|-121.88 43.76 -119.79 44.98|
6793|NAD83(CORS96) / Oregon Bend-Redmond-Prineville zone (ft)|lcc en lat_1=44.666666666667 lat_0=44.666666666667 lon_0=-121.25 k_0=1.00012 x_0=79999.99999968 y_0=130000.00001472 lat_2=44.666666666667|^|^|foot=0.3048|^|
6794|NAD83(2011) / Oregon Bend-Redmond-Prineville zone (m)|lcc en lat_1=44.666666666667 lat_0=44.666666666667 lon_0=-121.25 k_0=1.00012 x_0=80000 y_0=130000 lat_2=44.666666666667|6318|^|metre=1|^|
6795|NAD83(2011) / Oregon Bend-Redmond-Prineville zone (ft)|lcc en lat_1=44.666666666667 lat_0=44.666666666667 lon_0=-121.25 k_0=1.00012 x_0=79999.99999968 y_0=130000.00001472 lat_2=44.666666666667|^|^|foot=0.3048|^|
6796|NAD83(CORS96) / Oregon Bend-Burns zone (m)|lcc en lat_1=43.666666666667 lat_0=43.666666666667 lon_0=-119.75 k_0=1.0002 x_0=120000 y_0=60000 lat_2=43.666666666667|6783|^|metre=1|-120.95 43.34 -118.8 44.28|
6797|NAD83(CORS96) / Oregon Bend-Burns zone (ft)|lcc en lat_1=43.666666666667 lat_0=43.666666666667 lon_0=-119.75 k_0=1.0002 x_0=119999.99999952 y_0=59999.99999976 lat_2=43.666666666667|^|^|foot=0.3048|^|
6798|NAD83(2011) / Oregon Bend-Burns zone (m)|lcc en lat_1=43.666666666667 lat_0=43.666666666667 lon_0=-119.75 k_0=1.0002 x_0=120000 y_0=60000 lat_2=43.666666666667|6318|^|metre=1|^|
6799|NAD83(2011) / Oregon Bend-Burns zone (ft)|lcc en lat_1=43.666666666667 lat_0=43.666666666667 lon_0=-119.75 k_0=1.0002 x_0=119999.99999952 y_0=59999.99999976 lat_2=43.666666666667|^|^|foot=0.3048|^|
6800|NAD83(CORS96) / Oregon Canyonville-Grants Pass zone (m)|tmerc en lat_0=42.5 lon_0=-123.33333333333 k_0=1.00007 x_0=40000|6783|^|metre=1|-123.83 42.49 -122.43 43.24|
6801|NAD83(CORS96) / Oregon Canyonville-Grants Pass zone (ft)|tmerc en lat_0=42.5 lon_0=-123.33333333333 k_0=1.00007 x_0=39999.99999984|^|^|foot=0.3048|^|
6802|NAD83(2011) / Oregon Canyonville-Grants Pass zone (m)|tmerc en lat_0=42.5 lon_0=-123.33333333333 k_0=1.00007 x_0=40000|6318|^|metre=1|^|
6803|NAD83(2011) / Oregon Canyonville-Grants Pass zone (ft)|tmerc en lat_0=42.5 lon_0=-123.33333333333 k_0=1.00007 x_0=39999.99999984|^|^|foot=0.3048|^|
6804|NAD83(CORS96) / Oregon Columbia River East zone (m)|lcc en lat_1=45.666666666667 lat_0=45.666666666667 lon_0=-120.5 k_0=1.000008 x_0=150000 y_0=30000 lat_2=45.666666666667|6783|^|metre=1|-122.05 45.49 -118.89 46.08|
6805|NAD83(CORS96) / Oregon Columbia River East zone (ft)|lcc en lat_1=45.666666666667 lat_0=45.666666666667 lon_0=-120.5 k_0=1.000008 x_0=150000.00001464 y_0=30000.00001512 lat_2=45.666666666667|^|^|foot=0.3048|^|
6806|NAD83(2011) / Oregon Columbia River East zone (m)|lcc en lat_1=45.666666666667 lat_0=45.666666666667 lon_0=-120.5 k_0=1.000008 x_0=150000 y_0=30000 lat_2=45.666666666667|6318|^|metre=1|^|
6807|NAD83(2011) / Oregon Columbia River East zone (ft)|lcc en lat_1=45.666666666667 lat_0=45.666666666667 lon_0=-120.5 k_0=1.000008 x_0=150000.00001464 y_0=30000.00001512 lat_2=45.666666666667|^|^|foot=0.3048|^|
6808|NAD83(CORS96) / Oregon Columbia River West zone (m)|omerc en no_uoff=1 lat_0=45.916666666667 lon_0=-123 alpha=-65 gamma=-65 x_0=7000000 y_0=-3000000|6783|^|metre=1|-124.33 45.17 -121.47 46.56|
6809|NAD83(CORS96) / Oregon Columbia River West zone (ft)|omerc en no_uoff=1 lat_0=45.916666666667 lon_0=-123 alpha=-65 gamma=-65 x_0=7000000.0000025 y_0=-2999999.999988|^|^|foot=0.3048|^|
6810|NAD83(2011) / Oregon Columbia River West zone (m)|omerc en no_uoff=1 lat_0=45.916666666667 lon_0=-123 alpha=-65 gamma=-65 x_0=7000000 y_0=-3000000|6318|^|metre=1|^|
6811|NAD83(2011) / Oregon Columbia River West zone (ft)|omerc en no_uoff=1 lat_0=45.916666666667 lon_0=-123 alpha=-65 gamma=-65 x_0=7000000.0000025 y_0=-2999999.999988|^|^|foot=0.3048|^|
6812|NAD83(CORS96) / Oregon Cottage Grove-Canyonville zone (m)|tmerc en lat_0=42.833333333333 lon_0=-123.33333333333 k_0=1.000023 x_0=50000|6783|^|metre=1|-123.96 42.82 -122.4 43.88|
6813|NAD83(CORS96) / Oregon Cottage Grove-Canyonville zone (ft)|tmerc en lat_0=42.833333333333 lon_0=-123.33333333333 k_0=1.000023 x_0=50000.00001504|^|^|foot=0.3048|^|
6814|NAD83(2011) / Oregon Cottage Grove-Canyonville zone (m)|tmerc en lat_0=42.833333333333 lon_0=-123.33333333333 k_0=1.000023 x_0=50000|6318|^|metre=1|^|
6815|NAD83(2011) / Oregon Cottage Grove-Canyonville zone (ft)|tmerc en lat_0=42.833333333333 lon_0=-123.33333333333 k_0=1.000023 x_0=50000.00001504|^|^|foot=0.3048|^|
6816|NAD83(CORS96) / Oregon Dufur-Madras zone (m)|tmerc en lat_0=44.5 lon_0=-121 k_0=1.00011 x_0=80000|6783|^|metre=1|-121.95 44.63 -120.46 45.55|
6817|NAD83(CORS96) / Oregon Dufur-Madras zone (ft)|tmerc en lat_0=44.5 lon_0=-121 k_0=1.00011 x_0=79999.99999968|^|^|foot=0.3048|^|
6818|NAD83(2011) / Oregon Dufur-Madras zone (m)|tmerc en lat_0=44.5 lon_0=-121 k_0=1.00011 x_0=80000|6318|^|metre=1|^|
6819|NAD83(2011) / Oregon Dufur-Madras zone (ft)|tmerc en lat_0=44.5 lon_0=-121 k_0=1.00011 x_0=79999.99999968|^|^|foot=0.3048|^|
6820|NAD83(CORS96) / Oregon Eugene zone (m)|tmerc en lat_0=43.75 lon_0=-123.16666666667 k_0=1.000015 x_0=50000|6783|^|metre=1|-123.8 43.74 -122.18 44.71|
6821|NAD83(CORS96) / Oregon Eugene zone (ft)|tmerc en lat_0=43.75 lon_0=-123.16666666667 k_0=1.000015 x_0=50000.00001504|^|^|foot=0.3048|^|
6822|NAD83(2011) / Oregon Eugene zone (m)|tmerc en lat_0=43.75 lon_0=-123.16666666667 k_0=1.000015 x_0=50000|6318|^|metre=1|^|
6823|NAD83(2011) / Oregon Eugene zone (ft)|tmerc en lat_0=43.75 lon_0=-123.16666666667 k_0=1.000015 x_0=50000.00001504|^|^|foot=0.3048|^|
6824|NAD83(CORS96) / Oregon Grants Pass-Ashland zone (m)|tmerc en lat_0=41.75 lon_0=-123.33333333333 k_0=1.000043 x_0=50000|6783|^|metre=1|-123.95 41.88 -122.37 42.85|
6825|NAD83(CORS96) / Oregon Grants Pass-Ashland zone (ft)|tmerc en lat_0=41.75 lon_0=-123.33333333333 k_0=1.000043 x_0=50000.00001504|^|^|foot=0.3048|^|
6826|NAD83(2011) / Oregon Grants Pass-Ashland zone (m)|tmerc en lat_0=41.75 lon_0=-123.33333333333 k_0=1.000043 x_0=50000|6318|^|metre=1|^|
6827|NAD83(2011) / Oregon Grants Pass-Ashland zone (ft)|tmerc en lat_0=41.75 lon_0=-123.33333333333 k_0=1.000043 x_0=50000.00001504|^|^|foot=0.3048|^|
6828|NAD83(CORS96) / Oregon Gresham-Warm Springs zone (m)|tmerc en lat_0=45 lon_0=-122.33333333333 k_0=1.00005 x_0=10000|6783|^|metre=1|-122.43 45.02 -121.68 45.55|
6829|NAD83(CORS96) / Oregon Gresham-Warm Springs zone (ft)|tmerc en lat_0=45 lon_0=-122.33333333333 k_0=1.00005 x_0=10000.0000152|^|^|foot=0.3048|^|
6830|NAD83(2011) / Oregon Gresham-Warm Springs zone (m)|tmerc en lat_0=45 lon_0=-122.33333333333 k_0=1.00005 x_0=10000|6318|^|metre=1|^|
6831|NAD83(2011) / Oregon Gresham-Warm Springs zone (ft)|tmerc en lat_0=45 lon_0=-122.33333333333 k_0=1.00005 x_0=10000.0000152|^|^|foot=0.3048|^|
6832|NAD83(CORS96) / Oregon La Grande zone (m)|tmerc en lat_0=45 lon_0=-118 k_0=1.00013 x_0=40000|6783|^|metre=1|-118.17 45.13 -117.14 45.8|
6833|NAD83(CORS96) / Oregon La Grande zone (ft)|tmerc en lat_0=45 lon_0=-118 k_0=1.00013 x_0=39999.99999984|^|^|foot=0.3048|^|
6834|NAD83(2011) / Oregon La Grande zone (m)|tmerc en lat_0=45 lon_0=-118 k_0=1.00013 x_0=40000|6318|^|metre=1|^|
6835|NAD83(2011) / Oregon La Grande zone (ft)|tmerc en lat_0=45 lon_0=-118 k_0=1.00013 x_0=39999.99999984|^|^|foot=0.3048|^|
6836|NAD83(CORS96) / Oregon Ontario zone (m)|tmerc en lat_0=43.25 lon_0=-117 k_0=1.0001 x_0=80000|6783|^|metre=1|-117.9 43.41 -116.7 44.65|
6837|NAD83(CORS96) / Oregon Ontario zone (ft)|tmerc en lat_0=43.25 lon_0=-117 k_0=1.0001 x_0=79999.99999968|^|^|foot=0.3048|^|
6838|NAD83(2011) / Oregon Ontario zone (m)|tmerc en lat_0=43.25 lon_0=-117 k_0=1.0001 x_0=80000|6318|^|metre=1|^|
6839|NAD83(2011) / Oregon Ontario zone (ft)|tmerc en lat_0=43.25 lon_0=-117 k_0=1.0001 x_0=79999.99999968|^|^|foot=0.3048|^|
6840|NAD83(CORS96) / Oregon Coast zone (m)|omerc en no_uoff=1 lat_0=44.75 lon_0=-124.05 alpha=5 gamma=5 x_0=-300000 y_0=-4600000|6783|^|metre=1|-124.84 41.89 -123.35 46.4|
6841|NAD83(CORS96) / Oregon Coast zone (ft)|omerc en no_uoff=1 lat_0=44.75 lon_0=-124.05 alpha=5 gamma=5 x_0=-299999.9999988 y_0=-4600000.0000121|^|^|foot=0.3048|^|
6842|NAD83(2011) / Oregon Coast zone (m)|omerc en no_uoff=1 lat_0=44.75 lon_0=-124.05 alpha=5 gamma=5 x_0=-300000 y_0=-4600000|6318|^|metre=1|^|
6843|NAD83(2011) / Oregon Coast zone (ft)|omerc en no_uoff=1 lat_0=44.75 lon_0=-124.05 alpha=5 gamma=5 x_0=-299999.9999988 y_0=-4600000.0000121|^|^|foot=0.3048|^|
6844|NAD83(CORS96) / Oregon Pendleton zone (m)|tmerc en lat_0=45.25 lon_0=-119.16666666667 k_0=1.000045 x_0=60000|6783|^|metre=1|-119.36 45.46 -118.17 46.02|
6845|NAD83(CORS96) / Oregon Pendleton zone (ft)|tmerc en lat_0=45.25 lon_0=-119.16666666667 k_0=1.000045 x_0=59999.99999976|^|^|foot=0.3048|^|
6846|NAD83(2011) / Oregon Pendleton zone (m)|tmerc en lat_0=45.25 lon_0=-119.16666666667 k_0=1.000045 x_0=60000|6318|^|metre=1|^|
6847|NAD83(2011) / Oregon Pendleton zone (ft)|tmerc en lat_0=45.25 lon_0=-119.16666666667 k_0=1.000045 x_0=59999.99999976|^|^|foot=0.3048|^|
6848|NAD83(CORS96) / Oregon Pendleton-La Grande zone (m)|tmerc en lat_0=45.083333333333 lon_0=-118.33333333333 k_0=1.000175 x_0=30000|6783|^|metre=1|-118.64 45.13 -118.09 45.64|
6849|NAD83(CORS96) / Oregon Pendleton-La Grande zone (ft)|tmerc en lat_0=45.083333333333 lon_0=-118.33333333333 k_0=1.000175 x_0=30000.00001512|^|^|foot=0.3048|^|
6850|NAD83(2011) / Oregon Pendleton-La Grande zone (m)|tmerc en lat_0=45.083333333333 lon_0=-118.33333333333 k_0=1.000175 x_0=30000|6318|^|metre=1|^|
6851|NAD83(2011) / Oregon Pendleton-La Grande zone (ft)|tmerc en lat_0=45.083333333333 lon_0=-118.33333333333 k_0=1.000175 x_0=30000.00001512|^|^|foot=0.3048|^|
6852|NAD83(CORS96) / Oregon Portland zone (m)|lcc en lat_1=45.5 lat_0=45.5 lon_0=-122.75 k_0=1.000002 x_0=100000 y_0=50000 lat_2=45.5|6783|^|metre=1|-123.53 45.23 -122.11 46.01|
6853|NAD83(CORS96) / Oregon Portland zone (ft)|lcc en lat_1=45.5 lat_0=45.5 lon_0=-122.75 k_0=1.000002 x_0=99999.9999996 y_0=50000.00001504 lat_2=45.5|^|^|foot=0.3048|^|
6854|NAD83(2011) / Oregon Portland zone (m)|lcc en lat_1=45.5 lat_0=45.5 lon_0=-122.75 k_0=1.000002 x_0=100000 y_0=50000 lat_2=45.5|6318|^|metre=1|^|
6855|NAD83(2011) / Oregon Portland zone (ft)|lcc en lat_1=45.5 lat_0=45.5 lon_0=-122.75 k_0=1.000002 x_0=99999.9999996 y_0=50000.00001504 lat_2=45.5|^|^|foot=0.3048|^|
6856|NAD83(CORS96) / Oregon Salem zone (m)|tmerc en lat_0=44.333333333333 lon_0=-123.08333333333 k_0=1.00001 x_0=50000|6783|^|metre=1|-123.73 44.32 -121.89 45.3|
6857|NAD83(CORS96) / Oregon Salem zone (ft)|tmerc en lat_0=44.333333333333 lon_0=-123.08333333333 k_0=1.00001 x_0=50000.00001504|^|^|foot=0.3048|^|
6858|NAD83(2011) / Oregon Salem zone (m)|tmerc en lat_0=44.333333333333 lon_0=-123.08333333333 k_0=1.00001 x_0=50000|6318|^|metre=1|^|
6859|NAD83(2011) / Oregon Salem zone (ft)|tmerc en lat_0=44.333333333333 lon_0=-123.08333333333 k_0=1.00001 x_0=50000.00001504|^|^|foot=0.3048|^|
6860|NAD83(CORS96) / Oregon Santiam Pass zone (m)|tmerc en lat_0=44.083333333333 lon_0=-122.5 k_0=1.000155|6783|^|metre=1|-122.51 44.1 -121.69 44.66|
6861|NAD83(CORS96) / Oregon Santiam Pass zone (ft)|^|^|^|foot=0.3048|^|
6862|NAD83(2011) / Oregon Santiam Pass zone (m)|^|6318|^|metre=1|^|
6863|NAD83(2011) / Oregon Santiam Pass zone (ft)|^|^|^|foot=0.3048|^|
6867|NAD83(CORS96) / Oregon LCC (m)|lcc en lat_0=41.75 lon_0=-120.5 lat_1=43 lat_2=45.5 x_0=400000|6783|^|metre=1|-124.6 41.98 -116.47 46.26|
6868|NAD83(CORS96) / Oregon GIC Lambert (ft)|lcc en lat_0=41.75 lon_0=-120.5 lat_1=43 lat_2=45.5 x_0=399999.9999984|^|^|foot=0.3048|^|
6870|ETRS89 / Albania TM 2010|tmerc en lon_0=20 x_0=500000|4258|^|metre=1|19.22 39.64 21.06 42.67|
6871|WGS 84 / Pseudo-Mercator +  EGM2008 geoid height|=3857 3855
6875|RDN2008 / Italy zone (N-E)|tmerc en lon_0=12 k_0=0.9985 x_0=7000000|6706|6378137 298.257222101|metre=1|5.93 34.76 18.99 47.1|
6876|RDN2008 / Zone 12 (N-E)|tmerc en lon_0=12 x_0=3000000|^|^|^|^|
6879|NAD83(2011) / Wisconsin Central|lcc en lat_0=43.833333333333 lon_0=-90 lat_1=44.25 lat_2=45.5 x_0=600000|6318|^|^|-92.89 43.98 -86.25 45.8|
6880|NAD83(2011) / Nebraska (ftUS)|lcc en lat_0=39.833333333333 lon_0=-100 lat_1=40 lat_2=43 x_0=500000.00001016|^|^|US survey foot=0.30480060960122|-104.06 39.99 -95.3 43.01|
6881|Aden 1925|longlat en|6881|6378249.145 293.465|degree=1|43.37 12.54 53.14 19|
6882|Bekaa Valley 1920|^|6882|^|^|35.04 33.06 36.63 34.65|
6883|Bioko|^|6883|6378388 297|^|8.37 3.14 9.02 3.82|
6884|NAD83(CORS96) / Oregon North|lcc en lat_0=43.666666666667 lon_0=-120.5 lat_1=44.333333333333 lat_2=46 x_0=2500000|6783|6378137 298.257222101|metre=1|-124.17 43.95 -116.47 46.26|
6885|NAD83(CORS96) / Oregon North (ft)|lcc en lat_0=43.666666666667 lon_0=-120.5 lat_1=44.333333333333 lat_2=46 x_0=2500000.0001424|^|^|foot=0.3048|^|
6886|NAD83(CORS96) / Oregon South|lcc en lat_0=41.666666666667 lon_0=-120.5 lat_1=42.333333333333 lat_2=44 x_0=1500000|^|^|metre=1|-124.6 41.98 -116.9 44.56|
6887|NAD83(CORS96) / Oregon South (ft)|lcc en lat_0=41.666666666667 lon_0=-120.5 lat_1=42.333333333333 lat_2=44 x_0=1500000.0001464|^|^|foot=0.3048|^|
6892|South East Island 1943|longlat en|6892|6378249.145 293.465|degree=1|55.15 -4.86 56.01 -3.66|
6893|WGS 84 / World Mercator + EGM2008 height|=3395 3855
6894|Gambia|longlat en|6894|6378249.145 293.465|degree=1|-16.88 13.05 -13.79 13.83|
6915|South East Island 1943 / UTM zone 40N|tmerc en lon_0=57 k_0=0.9996 x_0=500000|6892|^|metre=1|55.15 -4.86 56.01 -3.66|
6917|SVY21 + SHD height|=4757 6916
6922|NAD83 / Kansas LCC|lcc en lat_0=36 lon_0=-98.25 lat_1=37.5 lat_2=39.5 x_0=400000|4269|6378137 298.257222101|metre=1|-102.06 36.99 -94.58 40.01|
6923|NAD83 / Kansas LCC (ftUS)|lcc en lat_0=36 lon_0=-98.25 lat_1=37.5 lat_2=39.5 x_0=399999.99998984|^|^|US survey foot=0.30480060960122|^|
6924|NAD83(2011) / Kansas LCC|lcc en lat_0=36 lon_0=-98.25 lat_1=37.5 lat_2=39.5 x_0=400000|6318|^|metre=1|^|
6925|NAD83(2011) / Kansas LCC (ftUS)|lcc en lat_0=36 lon_0=-98.25 lat_1=37.5 lat_2=39.5 x_0=399999.99998984|^|^|US survey foot=0.30480060960122|^|
6927|SVY21 / Singapore TM + SHD height|=3414 6916
6931|WGS 84 / NSIDC EASE-Grid 2.0 North|laea en lat_0=90|4326|6378137 298.257223563|metre=1|-180 0 180 90|
6932|WGS 84 / NSIDC EASE-Grid 2.0 South|laea en lat_0=-90|^|^|^|-180 -90 180 0|
6933|WGS 84 / NSIDC EASE-Grid 2.0 Global|cea en lat_ts=30|^|^|^|-180 -86 180 86|
6934|IGS08|!it is geocentric
6956|VN-2000 / TM-3 zone 481|tmerc en lon_0=102 k_0=0.9999 y_0=500000|4756|6378137 298.257223563|metre=1|102.14 9.2 103.51 22.82|
6957|VN-2000 / TM-3 zone 482|tmerc en lon_0=105 k_0=0.9999 y_0=500000|^|^|^|103.5 8.33 106.51 23.4|
6958|VN-2000 / TM-3 zone 491|tmerc en lon_0=108 k_0=0.9999 y_0=500000|^|^|^|106.5 8.57 109.53 22.95|
6959|VN-2000 / TM-3 Da Nang zone|tmerc en lon_0=107.75 k_0=0.9999 y_0=500000|^|^|^|106.43 8.57 108.76 21.67|
6962|ETRS89 / Albania LCC 2010|lcc en lat_0=41 lon_0=20 lat_1=39 lat_2=43|4258|6378137 298.257222101|^|19.22 39.64 21.06 42.67|
6966|NAD27 / Michigan North|lcc en lat_0=44.783333333333 lon_0=-87 lat_1=45.483333333333 lat_2=47.083333333333 x_0=609601.21920244 k_0=1.0000382|4267|6378206.4 294.9786982139|US survey foot=0.30480060960122|-90.42 45.08 -83.44 48.32|
6978|IGD05|!it is geocentric
6979|^|longlat en|7136|6378137 298.257222101|degree=1|32.99 29.45 35.69 33.53|115720
6980|^|^|^|^|^|^|
6981|IG05 Intermediate CRS|!it is geocentric
6982|^|longlat en|6983|6378137 298.257222101|degree=1|34.17 29.45 35.69 33.28|115721
6983|^|^|^|^|^|^|
6984|Israeli Grid 05|tmerc en lat_0=31.734393611111 lon_0=35.204516944444 k_0=1.0000067 x_0=219529.584 y_0=626907.39|^|^|metre=1|^|
6985|IGD05/12|!it is geocentric
6986|^|longlat en|7139|6378137 298.257222101|degree=1|32.99 29.45 35.69 33.53|115722
6987|^|^|^|^|^|^|
6988|IG05/12 Intermediate CRS|!it is geocentric
6989|^|longlat en|6990|6378137 298.257222101|degree=1|34.17 29.45 35.69 33.28|115723
6990|^|^|^|^|^|^|
6991|Israeli Grid 05/12|tmerc en lat_0=31.734393611111 lon_0=35.204516944444 k_0=1.0000067 x_0=219529.584 y_0=626907.39|^|^|metre=1|^|
6996|NAD83(2011) / San Francisco CS13|tmerc en lat_0=37.75 lon_0=-122.45 k_0=0.000001000007 x_0=48000 y_0=24000|6318|^|^|-123.56 36.85 -121.2 38.87|
6997|NAD83(2011) / San Francisco CS13 (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
7005|Nahrwan 1934 / UTM zone 37N|tmerc en lon_0=39 k_0=0.9996 x_0=500000|4744|6378249.145 293.465|metre=1|38.79 31.14 42 36.75|
7006|Nahrwan 1934 / UTM zone 38N|tmerc en lon_0=45 k_0=0.9996 x_0=500000|^|^|^|42 29.06 48 37.39|
7007|Nahrwan 1934 / UTM zone 39N|tmerc en lon_0=51 k_0=0.9996 x_0=500000|^|^|^|48 29.6 48.75 31|
7034|RGSPM06 (lon-lat)|longlat en|4463|6378137 298.257222101|degree=1|-57.1 43.41 -55.9 47.37|115786
7035|^|^|^|^|^|^|
7036|RGR92 (lon-lat)|^|4627|^|^|51.83 -24.72 58.24 -18.28|115784
7037|^|^|^|^|^|^|
7038|RGM04 (lon-lat)|^|4470|^|^|43.68 -14.49 46.7 -11.33|115780
7039|^|^|^|^|^|^|
7040|RGFG95 (lon-lat)|^|4624|^|^|-54.61 2.11 -49.45 8.88|115779
7041|^|^|^|^|^|^|
7042|RGF93 v1 (lon-lat)|^|4171|^|^|-9.86 41.15 10.38 51.56|115778
7057|NAD83(2011) / IaRCS zone 1|lcc en lat_1=43.2 lat_0=43.2 lon_0=-95.25 k_0=1.000052 x_0=3505207.010414 y_0=2926085.8521717 lat_2=43.2|6318|^|US survey foot=0.30480060960122|-96.6 42.9 -93.97 43.51|
7058|NAD83(2011) / IaRCS zone 2|lcc en lat_1=43.166666666667 lat_0=43.166666666667 lon_0=-92.75 k_0=1.000043 x_0=3810007.6200152 y_0=2987045.9740919 lat_2=43.166666666667|^|^|^|-93.98 42.9 -91.6 43.51|
7059|NAD83(2011) / IaRCS zone 3|tmerc en lat_0=40.25 lon_0=-91.2 k_0=1.000035 x_0=4114808.2296165 y_0=2529845.0596901|^|^|^|-91.62 42.29 -90.89 43.51|
7060|NAD83(2011) / IaRCS zone 4|lcc en lat_1=42.533333333333 lat_0=42.533333333333 lon_0=-94.833333333333 k_0=1.000045 x_0=4419608.8392177 y_0=2621285.2425705 lat_2=42.533333333333|^|^|^|-96.65 42.2 -93 42.92|
7061|NAD83(2011) / IaRCS zone 5|lcc en lat_1=42.65 lat_0=42.65 lon_0=-92.25 k_0=1.000032 x_0=4724409.4488189 y_0=2712725.4254508 lat_2=42.65|^|^|^|-93.03 42.2 -91.59 43.09|
7062|NAD83(2011) / IaRCS zone 6|tmerc en lat_0=40.25 lon_0=-95.733333333333 k_0=1.000039 x_0=5029210.0584201 y_0=2011684.0233681|^|^|^|-96.37 40.58 -95.04 42.22|
7063|NAD83(2011) / IaRCS zone 7|tmerc en lat_0=40.25 lon_0=-94.633333333333 k_0=1.000045 x_0=5334010.6680213 y_0=2072644.1452883|^|^|^|-95.16 41.15 -94.16 42.22|
7064|NAD83(2011) / IaRCS zone 8|tmerc en lat_0=40.25 lon_0=-93.716666666667 k_0=1.000033 x_0=5638811.2776226 y_0=2133604.2672085|^|^|^|-94.29 41.15 -93.23 42.22|
7065|NAD83(2011) / IaRCS zone 9|tmerc en lat_0=40.25 lon_0=-92.816666666667 k_0=1.000027 x_0=5943611.8872238 y_0=2194564.3891288|^|^|^|-93.35 41.16 -92.29 42.3|
7066|NAD83(2011) / IaRCS zone 10|lcc en lat_1=41.833333333333 lat_0=41.833333333333 lon_0=-91.666666666667 k_0=1.00002 x_0=6248412.496825 y_0=2438404.8768098 lat_2=41.833333333333|^|^|^|-92.31 41.42 -90.89 42.3|
7067|NAD83(2011) / IaRCS zone 11|tmerc en lat_0=40.25 lon_0=-90.533333333333 k_0=1.000027 x_0=6553213.1064262 y_0=2316484.6329693|^|^|^|-91.14 41.44 -90.14 42.68|
7068|NAD83(2011) / IaRCS zone 12|lcc en lat_1=40.916666666667 lat_0=40.916666666667 lon_0=-93.75 k_0=1.000037 x_0=6858013.7160274 y_0=1889763.7795276 lat_2=40.916666666667|^|^|^|-95.39 40.57 -92.17 41.17|
7069|NAD83(2011) / IaRCS zone 13|tmerc en lat_0=40.25 lon_0=-91.916666666667 k_0=1.00002 x_0=7162814.3256287 y_0=1950723.9014478|^|^|^|-92.42 40.59 -91.48 41.52|
7070|NAD83(2011) / IaRCS zone 14|tmerc en lat_0=40.25 lon_0=-91.25 k_0=1.000018 x_0=7467614.9352299 y_0=1889763.7795276|^|^|^|-91.72 40.37 -90.78 41.6|
7071|RGTAAF07|!it is geocentric
7072|^|longlat en|7073|6378137 298.257222101|degree=1|37.98 -67.13 142 -20.91|115900
7073|^|^|^|^|^|^|
7074|RGTAAF07 / UTM zone 37S|tmerc en lon_0=39 k_0=0.9996 x_0=500000 y_0=10000000|^|^|metre=1|37.98 -25.7 41.82 -20.91|
7075|RGTAAF07 / UTM zone 38S|tmerc en lon_0=45 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|45.37 -49.38 48.01 -43.12|
7076|RGTAAF07 / UTM zone 39S|tmerc en lon_0=51 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|48 -49.82 54.01 -42.61|
7077|RGTAAF07 / UTM zone 40S|tmerc en lon_0=57 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|54 -49.61 57.16 -43.3|
7078|RGTAAF07 / UTM zone 41S|tmerc en lon_0=63 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|62.96 -53.03 66 -45.73|
7079|RGTAAF07 / UTM zone 42S|tmerc en lon_0=69 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|66 -53.24 72.01 -45.11|
7080|RGTAAF07 / UTM zone 43S|tmerc en lon_0=75 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|72 -51.19 78.01 -34.47|
7081|RGTAAF07 / UTM zone 44S|tmerc en lon_0=81 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|78 -42.04 81.83 -34.5|
7082|RGTAAF07 / Terre Adelie Polar Stereographic|!its method is Polar Stereographic (variant C)
7084|RGF93 v1 (lon-lat)|longlat en|4171|6378137 298.257222101|degree=1|-9.86 41.15 10.38 51.56|
7085|RGAF09 (lon-lat)|^|5489|^|^|-63.66 14.08 -57.52 18.53|115777
7086|^|^|^|^|^|^|
7087|RGTAAF07 (lon-lat)|^|7073|^|^|37.98 -67.13 142 -20.91|115900
7088|^|^|^|^|^|^|
7109|NAD83(2011) / RMTCRS St Mary (m)|tmerc en lat_0=48.5 lon_0=-112.5 k_0=1.00016 x_0=150000|6318|^|metre=1|-113.97 48.55 -113 49.01|
7110|NAD83(2011) / RMTCRS Blackfeet (m)|tmerc en lat_0=48 lon_0=-112.5 k_0=1.00019 x_0=100000|^|^|^|-113.84 48 -112 49.01|
7111|NAD83(2011) / RMTCRS Milk River (m)|lcc en lat_1=48.5 lat_0=48.5 lon_0=-111 k_0=1.000145 x_0=150000 y_0=200000 lat_2=48.5|^|^|^|-112.5 47.78 -108.74 49.01|
7112|NAD83(2011) / RMTCRS Fort Belknap (m)|lcc en lat_1=48.5 lat_0=48.5 lon_0=-108.5 k_0=1.00012 x_0=200000 y_0=150000 lat_2=48.5|^|^|^|-110.84 47.78 -106.99 49.01|
7113|NAD83(2011) / RMTCRS Fort Peck Assiniboine (m)|lcc en lat_1=48.333333333333 lat_0=48.333333333333 lon_0=-105.5 k_0=1.00012 x_0=200000 y_0=100000 lat_2=48.333333333333|^|^|^|-107.57 48.01 -104.78 48.88|
7114|NAD83(2011) / RMTCRS Fort Peck Sioux (m)|lcc en lat_1=48.333333333333 lat_0=48.333333333333 lon_0=-105.5 k_0=1.00009 x_0=100000 y_0=50000 lat_2=48.333333333333|^|^|^|-107.76 47.75 -104.04 49.01|
7115|NAD83(2011) / RMTCRS Crow (m)|tmerc en lat_0=44.75 lon_0=-107.75 k_0=1.000148 x_0=200000|^|^|^|-108.84 44.99 -106.66 46.09|
7116|NAD83(2011) / RMTCRS Bobcat (m)|lcc en lat_1=46.25 lat_0=46.25 lon_0=-111.25 k_0=1.000185 x_0=100000 y_0=100000 lat_2=46.25|^|^|^|-112.34 45.36 -110.75 46.59|
7117|NAD83(2011) / RMTCRS Billings (m)|lcc en lat_1=45.783333333333 lat_0=45.783333333333 lon_0=-108.41666666667 k_0=1.0001515 x_0=200000 y_0=50000 lat_2=45.783333333333|^|^|^|-109.42 44.99 -107.99 47.41|
7118|NAD83(2011) / RMTCRS Wind River (m)|tmerc en lat_0=42.666666666667 lon_0=-108.33333333333 k_0=1.00024 x_0=100000|^|^|^|-109.5 42.69 -107.94 43.86|
7119|NAD83(2011) / RMTCRS St Mary (ft)|tmerc en lat_0=48.5 lon_0=-112.5 k_0=1.00016 x_0=150000.00001464|^|^|foot=0.3048|-113.97 48.55 -113 49.01|
7120|NAD83(2011) / RMTCRS Blackfeet (ft)|tmerc en lat_0=48 lon_0=-112.5 k_0=1.00019 x_0=99999.9999996|^|^|^|-113.84 48 -112 49.01|
7121|NAD83(2011) / RMTCRS Milk River (ft)|lcc en lat_1=48.5 lat_0=48.5 lon_0=-111 k_0=1.000145 x_0=150000.00001464 y_0=199999.9999992 lat_2=48.5|^|^|^|-112.5 47.78 -108.74 49.01|
7122|NAD83(2011) / RMTCRS Fort Belknap (ft)|lcc en lat_1=48.5 lat_0=48.5 lon_0=-108.5 k_0=1.00012 x_0=199999.9999992 y_0=150000.00001464 lat_2=48.5|^|^|^|-110.84 47.78 -106.99 49.01|
7123|NAD83(2011) / RMTCRS Fort Peck Assiniboine (ft)|lcc en lat_1=48.333333333333 lat_0=48.333333333333 lon_0=-105.5 k_0=1.00012 x_0=199999.9999992 y_0=99999.9999996 lat_2=48.333333333333|^|^|^|-107.57 48.01 -104.78 48.88|
7124|NAD83(2011) / RMTCRS Fort Peck Sioux (ft)|lcc en lat_1=48.333333333333 lat_0=48.333333333333 lon_0=-105.5 k_0=1.00009 x_0=99999.9999996 y_0=49999.99971024 lat_2=48.333333333333|^|^|^|-107.76 47.75 -104.04 49.01|
7125|NAD83(2011) / RMTCRS Crow (ft)|tmerc en lat_0=44.75 lon_0=-107.75 k_0=1.000148 x_0=199999.9999992|^|^|^|-108.84 44.99 -106.66 46.09|
7126|NAD83(2011) / RMTCRS Bobcat (ft)|lcc en lat_1=46.25 lat_0=46.25 lon_0=-111.25 k_0=1.000185 x_0=99999.9999996 y_0=99999.9999996 lat_2=46.25|^|^|^|-112.34 45.36 -110.75 46.59|
7127|NAD83(2011) / RMTCRS Billings (ft)|lcc en lat_1=45.783333333333 lat_0=45.783333333333 lon_0=-108.41666666667 k_0=1.0001515 x_0=199999.9999992 y_0=50000.00001504 lat_2=45.783333333333|^|^|^|-109.42 44.99 -107.99 47.41|
7128|NAD83(2011) / RMTCRS Wind River (ftUS)|tmerc en lat_0=42.666666666667 lon_0=-108.33333333333 k_0=1.00024 x_0=99999.99998984|^|^|US survey foot=0.30480060960122|-109.5 42.69 -107.94 43.86|
7131|NAD83(2011) / San Francisco CS13|tmerc en lat_0=37.75 lon_0=-122.45 k_0=1.000007 x_0=48000 y_0=24000|^|^|metre=1|-123.56 36.85 -121.2 38.87|
7132|NAD83(2011) / San Francisco CS13 (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
7133|RGTAAF07 (lon-lat)|longlat en|7073|^|degree=1|37.98 -67.13 142 -20.91|
7134|IGD05|!it is geocentric
7135|^|longlat en|7136|6378137 298.257223563|degree=1|32.99 29.45 35.69 33.53|115720
7136|^|^|^|^|^|^|
7137|IGD05/12|!it is geocentric
7138|^|longlat en|7139|6378137 298.257223563|degree=1|32.99 29.45 35.69 33.53|115722
7139|^|^|^|^|^|^|
7142|Palestine 1923 / Palestine Grid modified|tmerc en lat_0=31.734096944444 lon_0=35.212080555556 x_0=170251.555 y_0=126867.909|4281|6378300.789 293.46631553898|metre=1|34.17 29.18 39.31 33.38|
7257|NAD83(2011) / InGCS Adams (m)|tmerc en lat_0=40.55 lon_0=-84.95 k_0=1.000034 x_0=240000 y_0=36000|6318|6378137 298.257222101|^|-85.08 40.56 -84.8 40.93|
7258|NAD83(2011) / InGCS Adams (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
7259|NAD83(2011) / InGCS Allen (m)|tmerc en lat_0=40.9 lon_0=-85.05 k_0=1.000031 x_0=240000 y_0=36000|^|^|metre=1|-85.34 40.91 -84.8 41.28|
7260|NAD83(2011) / InGCS Allen (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
7261|NAD83(2011) / InGCS Bartholomew (m)|tmerc en lat_0=39 lon_0=-85.85 k_0=1.000026 x_0=240000 y_0=36000|^|^|metre=1|-86.09 39.03 -85.68 39.36|
7262|NAD83(2011) / InGCS Bartholomew (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
7263|NAD83(2011) / InGCS Benton (m)|tmerc en lat_0=40.45 lon_0=-87.3 k_0=1.000029 x_0=240000 y_0=36000|^|^|metre=1|-87.53 40.47 -87.09 40.74|
7264|NAD83(2011) / InGCS Benton (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
7265|NAD83(2011) / InGCS Blackford-Delaware (m)|tmerc en lat_0=40.05 lon_0=-85.4 k_0=1.000038 x_0=240000 y_0=36000|^|^|metre=1|-85.58 40.07 -85.2 40.57|
7266|NAD83(2011) / InGCS Blackford-Delaware (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
7267|NAD83(2011) / InGCS Boone-Hendricks (m)|tmerc en lat_0=39.6 lon_0=-86.5 k_0=1.000036 x_0=240000 y_0=36000|^|^|metre=1|-86.7 39.6 -86.24 40.19|
7268|NAD83(2011) / InGCS Boone-Hendricks (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
7269|NAD83(2011) / InGCS Brown (m)|tmerc en lat_0=39 lon_0=-86.3 k_0=1.00003 x_0=240000 y_0=36000|^|^|metre=1|-86.39 39.04 -86.07 39.35|
7270|NAD83(2011) / InGCS Brown (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
7271|NAD83(2011) / InGCS Carroll (m)|tmerc en lat_0=40.4 lon_0=-86.65 k_0=1.000026 x_0=240000 y_0=36000|^|^|metre=1|-86.78 40.43 -86.37 40.74|
7272|NAD83(2011) / InGCS Carroll (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
7273|NAD83(2011) / InGCS Cass (m)|tmerc en lat_0=40.55 lon_0=-86.4 k_0=1.000028 x_0=240000 y_0=36000|^|^|metre=1|-86.59 40.56 -86.16 40.92|
7274|NAD83(2011) / InGCS Cass (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
7275|NAD83(2011) / InGCS Clark-Floyd-Scott (m)|tmerc en lat_0=38.15 lon_0=-85.6 k_0=1.000021 x_0=240000 y_0=36000|^|^|metre=1|-86.04 38.17 -85.41 38.84|
7276|NAD83(2011) / InGCS Clark-Floyd-Scott (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
7277|NAD83(2011) / InGCS Clay (m)|tmerc en lat_0=39.15 lon_0=-87.15 k_0=1.000024 x_0=240000 y_0=36000|^|^|metre=1|-87.25 39.16 -86.93 39.61|
7278|NAD83(2011) / InGCS Clay (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
7279|NAD83(2011) / InGCS Clinton (m)|tmerc en lat_0=40.15 lon_0=-86.6 k_0=1.000032 x_0=240000 y_0=36000|^|^|metre=1|-86.7 40.17 -86.24 40.44|
7280|NAD83(2011) / InGCS Clinton (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
7281|NAD83(2011) / InGCS Crawford-Lawrence-Orange (m)|tmerc en lat_0=38.1 lon_0=-86.5 k_0=1.000025 x_0=240000 y_0=36000|^|^|metre=1|-86.69 38.1 -86.24 39|
7282|NAD83(2011) / InGCS Crawford-Lawrence-Orange (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
7283|NAD83(2011) / InGCS Daviess-Greene (m)|tmerc en lat_0=38.45 lon_0=-87.1 k_0=1.000018 x_0=240000 y_0=36000|^|^|metre=1|-87.28 38.49 -86.68 39.18|
7284|NAD83(2011) / InGCS Daviess-Greene (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
7285|NAD83(2011) / InGCS Dearborn-Ohio-Switzerland (m)|tmerc en lat_0=38.65 lon_0=-84.9 k_0=1.000029 x_0=240000 y_0=36000|^|^|metre=1|-85.21 38.68 -84.78 39.31|
7286|NAD83(2011) / InGCS Dearborn-Ohio-Switzerland (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
7287|NAD83(2011) / InGCS Decatur-Rush (m)|tmerc en lat_0=39.1 lon_0=-85.65 k_0=1.000036 x_0=240000 y_0=36000|^|^|metre=1|-85.69 39.13 -85.29 39.79|
7288|NAD83(2011) / InGCS Decatur-Rush (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
7289|NAD83(2011) / InGCS DeKalb (m)|tmerc en lat_0=41.25 lon_0=-84.95 k_0=1.000036 x_0=240000 y_0=36000|^|^|metre=1|-85.2 41.26 -84.8 41.54|
7290|NAD83(2011) / InGCS DeKalb (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
7291|NAD83(2011) / InGCS Dubois-Martin (m)|tmerc en lat_0=38.2 lon_0=-86.95 k_0=1.00002 x_0=240000 y_0=36000|^|^|metre=1|-87.08 38.2 -86.67 38.91|
7292|NAD83(2011) / InGCS Dubois-Martin (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
7293|NAD83(2011) / InGCS Elkhart-Kosciusko-Wabash (m)|tmerc en lat_0=40.65 lon_0=-85.85 k_0=1.000033 x_0=240000 y_0=36000|^|^|metre=1|-86.08 40.65 -85.63 41.77|
7294|NAD83(2011) / InGCS Elkhart-Kosciusko-Wabash (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
7295|NAD83(2011) / InGCS Fayette-Franklin-Union (m)|tmerc en lat_0=39.25 lon_0=-85.05 k_0=1.000038 x_0=240000 y_0=36000|^|^|metre=1|-85.31 39.26 -84.81 39.79|
7296|NAD83(2011) / InGCS Fayette-Franklin-Union (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
7297|NAD83(2011) / InGCS Fountain-Warren (m)|tmerc en lat_0=39.95 lon_0=-87.3 k_0=1.000025 x_0=240000 y_0=36000|^|^|metre=1|-87.54 39.95 -87.09 40.48|
7298|NAD83(2011) / InGCS Fountain-Warren (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
7299|NAD83(2011) / InGCS Fulton-Marshall-St. Joseph (m)|tmerc en lat_0=40.9 lon_0=-86.3 k_0=1.000031 x_0=240000 y_0=36000|^|^|metre=1|-86.53 40.9 -85.94 41.77|
7300|NAD83(2011) / InGCS Fulton-Marshall-St. Joseph (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
7301|NAD83(2011) / InGCS Gibson (m)|tmerc en lat_0=38.15 lon_0=-87.65 k_0=1.000013 x_0=240000 y_0=36000|^|^|metre=1|-87.98 38.16 -87.31 38.54|
7302|NAD83(2011) / InGCS Gibson (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
7303|NAD83(2011) / InGCS Grant (m)|tmerc en lat_0=40.35 lon_0=-85.7 k_0=1.000034 x_0=240000 y_0=36000|^|^|metre=1|-85.87 40.37 -85.44 40.66|
7304|NAD83(2011) / InGCS Grant (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
7305|NAD83(2011) / InGCS Hamilton-Tipton (m)|tmerc en lat_0=39.9 lon_0=-86 k_0=1.000034 x_0=240000 y_0=36000|^|^|metre=1|-86.25 39.92 -85.86 40.41|
7306|NAD83(2011) / InGCS Hamilton-Tipton (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
7307|NAD83(2011) / InGCS Hancock-Madison (m)|tmerc en lat_0=39.65 lon_0=-85.8 k_0=1.000036 x_0=240000 y_0=36000|^|^|metre=1|-85.96 39.69 -85.57 40.38|
7308|NAD83(2011) / InGCS Hancock-Madison (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
7309|NAD83(2011) / InGCS Harrison-Washington (m)|tmerc en lat_0=37.95 lon_0=-86.15 k_0=1.000027 x_0=240000 y_0=36000|^|^|metre=1|-86.33 37.95 -85.84 38.79|
7310|NAD83(2011) / InGCS Harrison-Washington (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
7311|NAD83(2011) / InGCS Henry (m)|tmerc en lat_0=39.75 lon_0=-85.45 k_0=1.000043 x_0=240000 y_0=36000|^|^|metre=1|-85.6 39.78 -85.2 40.08|
7312|NAD83(2011) / InGCS Henry (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
7313|NAD83(2011) / InGCS Howard-Miami (m)|tmerc en lat_0=40.35 lon_0=-86.15 k_0=1.000031 x_0=240000 y_0=36000|^|^|metre=1|-86.38 40.37 -85.86 41|
7314|NAD83(2011) / InGCS Howard-Miami (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
7315|NAD83(2011) / InGCS Huntington-Whitley (m)|tmerc en lat_0=40.65 lon_0=-85.5 k_0=1.000034 x_0=240000 y_0=36000|^|^|metre=1|-85.69 40.65 -85.3 41.3|
7316|NAD83(2011) / InGCS Huntington-Whitley (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
7317|NAD83(2011) / InGCS Jackson (m)|tmerc en lat_0=38.7 lon_0=-85.95 k_0=1.000022 x_0=240000 y_0=36000|^|^|metre=1|-86.32 38.72 -85.79 39.08|
7318|NAD83(2011) / InGCS Jackson (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
7319|NAD83(2011) / InGCS Jasper-Porter (m)|tmerc en lat_0=40.7 lon_0=-87.1 k_0=1.000027 x_0=240000 y_0=36000|^|^|metre=1|-87.28 40.73 -86.92 41.77|
7320|NAD83(2011) / InGCS Jasper-Porter (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
7321|NAD83(2011) / InGCS Jay (m)|tmerc en lat_0=40.3 lon_0=-85 k_0=1.000038 x_0=240000 y_0=36000|^|^|metre=1|-85.22 40.3 -84.8 40.58|
7322|NAD83(2011) / InGCS Jay (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
7323|NAD83(2011) / InGCS Jefferson (m)|tmerc en lat_0=38.55 lon_0=-85.35 k_0=1.000028 x_0=240000 y_0=36000|^|^|metre=1|-85.69 38.58 -85.2 38.92|
7324|NAD83(2011) / InGCS Jefferson (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
7325|NAD83(2011) / InGCS Jennings (m)|tmerc en lat_0=38.8 lon_0=-85.8 k_0=1.000025 x_0=240000 y_0=36000|^|^|metre=1|-85.8 38.8 -85.43 39.2|
7326|NAD83(2011) / InGCS Jennings (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
7327|NAD83(2011) / InGCS Johnson-Marion (m)|tmerc en lat_0=39.3 lon_0=-86.15 k_0=1.000031 x_0=240000 y_0=36000|^|^|metre=1|-86.33 39.34 -85.93 39.93|
7328|NAD83(2011) / InGCS Johnson-Marion (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
7329|NAD83(2011) / InGCS Knox (m)|tmerc en lat_0=38.4 lon_0=-87.45 k_0=1.000015 x_0=240000 y_0=36000|^|^|metre=1|-87.75 38.41 -87.09 38.91|
7330|NAD83(2011) / InGCS Knox (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
7331|NAD83(2011) / InGCS LaGrange-Noble (m)|tmerc en lat_0=41.25 lon_0=-85.45 k_0=1.000037 x_0=240000 y_0=36000|^|^|metre=1|-85.66 41.26 -85.19 41.77|
7332|NAD83(2011) / InGCS LaGrange-Noble (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
7333|NAD83(2011) / InGCS Lake-Newton (m)|tmerc en lat_0=40.7 lon_0=-87.4 k_0=1.000026 x_0=240000 y_0=36000|^|^|metre=1|-87.53 40.73 -87.21 41.77|
7334|NAD83(2011) / InGCS Lake-Newton (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
7335|NAD83(2011) / InGCS LaPorte-Pulaski-Starke (m)|tmerc en lat_0=40.9 lon_0=-86.75 k_0=1.000027 x_0=240000 y_0=36000|^|^|metre=1|-86.94 40.9 -86.46 41.77|` as string;
