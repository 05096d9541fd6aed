// Made by scripts/crs/generate.mjs. EPSG Dataset © IOGP; Esri definitions, Apache-2.0; PROJ, MIT.
export default `32602|WGS 84 / UTM zone 2N|tmerc en lon_0=-171 k_0=0.9996 x_0=500000|4326|6378137 298.257223563|metre=1|-174 0 -168 84|
32603|WGS 84 / UTM zone 3N|tmerc en lon_0=-165 k_0=0.9996 x_0=500000|^|^|^|-168 0 -162 84|
32604|WGS 84 / UTM zone 4N|tmerc en lon_0=-159 k_0=0.9996 x_0=500000|^|^|^|-162 0 -156 84|
32605|WGS 84 / UTM zone 5N|tmerc en lon_0=-153 k_0=0.9996 x_0=500000|^|^|^|-156 0 -150 84|
32606|WGS 84 / UTM zone 6N|tmerc en lon_0=-147 k_0=0.9996 x_0=500000|^|^|^|-150 0 -144 84|
32607|WGS 84 / UTM zone 7N|tmerc en lon_0=-141 k_0=0.9996 x_0=500000|^|^|^|-144 0 -138 84|
32608|WGS 84 / UTM zone 8N|tmerc en lon_0=-135 k_0=0.9996 x_0=500000|^|^|^|-138 0 -132 84|
32609|WGS 84 / UTM zone 9N|tmerc en lon_0=-129 k_0=0.9996 x_0=500000|^|^|^|-132 0 -126 84|
32610|WGS 84 / UTM zone 10N|tmerc en lon_0=-123 k_0=0.9996 x_0=500000|^|^|^|-126 0 -120 84|
32611|WGS 84 / UTM zone 11N|tmerc en lon_0=-117 k_0=0.9996 x_0=500000|^|^|^|-120 0 -114 84|
32612|WGS 84 / UTM zone 12N|tmerc en lon_0=-111 k_0=0.9996 x_0=500000|^|^|^|-114 0 -108 84|
32613|WGS 84 / UTM zone 13N|tmerc en lon_0=-105 k_0=0.9996 x_0=500000|^|^|^|-108 0 -102 84|
32614|WGS 84 / UTM zone 14N|tmerc en lon_0=-99 k_0=0.9996 x_0=500000|^|^|^|-102 0 -96 84|
32615|WGS 84 / UTM zone 15N|tmerc en lon_0=-93 k_0=0.9996 x_0=500000|^|^|^|-96 0 -90 84|
32616|WGS 84 / UTM zone 16N|tmerc en lon_0=-87 k_0=0.9996 x_0=500000|^|^|^|-90 0 -84 84|
32617|WGS 84 / UTM zone 17N|tmerc en lon_0=-81 k_0=0.9996 x_0=500000|^|^|^|-84 0 -78 84|
32618|WGS 84 / UTM zone 18N|tmerc en lon_0=-75 k_0=0.9996 x_0=500000|^|^|^|-78 0 -72 84|
32619|WGS 84 / UTM zone 19N|tmerc en lon_0=-69 k_0=0.9996 x_0=500000|^|^|^|-72 0 -66 84|
32620|WGS 84 / UTM zone 20N|tmerc en lon_0=-63 k_0=0.9996 x_0=500000|^|^|^|-66 0 -60 84|
32621|WGS 84 / UTM zone 21N|tmerc en lon_0=-57 k_0=0.9996 x_0=500000|^|^|^|-60 0 -54 84|
32622|WGS 84 / UTM zone 22N|tmerc en lon_0=-51 k_0=0.9996 x_0=500000|^|^|^|-54 0 -48 84|
32623|WGS 84 / UTM zone 23N|tmerc en lon_0=-45 k_0=0.9996 x_0=500000|^|^|^|-48 0 -42 84|
32624|WGS 84 / UTM zone 24N|tmerc en lon_0=-39 k_0=0.9996 x_0=500000|^|^|^|-42 0 -36 84|
32625|WGS 84 / UTM zone 25N|tmerc en lon_0=-33 k_0=0.9996 x_0=500000|^|^|^|-36 0 -30 84|
32626|WGS 84 / UTM zone 26N|tmerc en lon_0=-27 k_0=0.9996 x_0=500000|^|^|^|-30 0 -24 84|
32627|WGS 84 / UTM zone 27N|tmerc en lon_0=-21 k_0=0.9996 x_0=500000|^|^|^|-24 0 -18 84|
32628|WGS 84 / UTM zone 28N|tmerc en lon_0=-15 k_0=0.9996 x_0=500000|^|^|^|-18 0 -12 84|
32629|WGS 84 / UTM zone 29N|tmerc en lon_0=-9 k_0=0.9996 x_0=500000|^|^|^|-12 0 -6 84|
32630|WGS 84 / UTM zone 30N|tmerc en lon_0=-3 k_0=0.9996 x_0=500000|^|^|^|-6 0 0 84|
32631|WGS 84 / UTM zone 31N|tmerc en lon_0=3 k_0=0.9996 x_0=500000|^|^|^|0 0 6 84|
32632|WGS 84 / UTM zone 32N|tmerc en lon_0=9 k_0=0.9996 x_0=500000|^|^|^|6 0 12 84|
32633|WGS 84 / UTM zone 33N|tmerc en lon_0=15 k_0=0.9996 x_0=500000|^|^|^|12 0 18 84|
32634|WGS 84 / UTM zone 34N|tmerc en lon_0=21 k_0=0.9996 x_0=500000|^|^|^|18 0 24 84|
32635|WGS 84 / UTM zone 35N|tmerc en lon_0=27 k_0=0.9996 x_0=500000|^|^|^|24 0 30 84|
32636|WGS 84 / UTM zone 36N|tmerc en lon_0=33 k_0=0.9996 x_0=500000|^|^|^|30 0 36 84|
32637|WGS 84 / UTM zone 37N|tmerc en lon_0=39 k_0=0.9996 x_0=500000|^|^|^|36 0 42 84|
32638|WGS 84 / UTM zone 38N|tmerc en lon_0=45 k_0=0.9996 x_0=500000|^|^|^|42 0 48 84|
32639|WGS 84 / UTM zone 39N|tmerc en lon_0=51 k_0=0.9996 x_0=500000|^|^|^|48 0 54 84|
32640|WGS 84 / UTM zone 40N|tmerc en lon_0=57 k_0=0.9996 x_0=500000|^|^|^|54 0 60 84|
32641|WGS 84 / UTM zone 41N|tmerc en lon_0=63 k_0=0.9996 x_0=500000|^|^|^|60 0 66 84|
32642|WGS 84 / UTM zone 42N|tmerc en lon_0=69 k_0=0.9996 x_0=500000|^|^|^|66 0 72 84|
32643|WGS 84 / UTM zone 43N|tmerc en lon_0=75 k_0=0.9996 x_0=500000|^|^|^|72 0 78 84|
32644|WGS 84 / UTM zone 44N|tmerc en lon_0=81 k_0=0.9996 x_0=500000|^|^|^|78 0 84 84|
32645|WGS 84 / UTM zone 45N|tmerc en lon_0=87 k_0=0.9996 x_0=500000|^|^|^|84 0 90 84|
32646|WGS 84 / UTM zone 46N|tmerc en lon_0=93 k_0=0.9996 x_0=500000|^|^|^|90 0 96 84|
32647|WGS 84 / UTM zone 47N|tmerc en lon_0=99 k_0=0.9996 x_0=500000|^|^|^|96 0 102 84|
32648|WGS 84 / UTM zone 48N|tmerc en lon_0=105 k_0=0.9996 x_0=500000|^|^|^|102 0 108 84|
32649|WGS 84 / UTM zone 49N|tmerc en lon_0=111 k_0=0.9996 x_0=500000|^|^|^|108 0 114 84|
32650|WGS 84 / UTM zone 50N|tmerc en lon_0=117 k_0=0.9996 x_0=500000|^|^|^|114 0 120 84|
32651|WGS 84 / UTM zone 51N|tmerc en lon_0=123 k_0=0.9996 x_0=500000|^|^|^|120 0 126 84|
32652|WGS 84 / UTM zone 52N|tmerc en lon_0=129 k_0=0.9996 x_0=500000|^|^|^|126 0 132 84|
32653|WGS 84 / UTM zone 53N|tmerc en lon_0=135 k_0=0.9996 x_0=500000|^|^|^|132 0 138 84|
32654|WGS 84 / UTM zone 54N|tmerc en lon_0=141 k_0=0.9996 x_0=500000|^|^|^|138 0 144 84|
32655|WGS 84 / UTM zone 55N|tmerc en lon_0=147 k_0=0.9996 x_0=500000|^|^|^|144 0 150 84|
32656|WGS 84 / UTM zone 56N|tmerc en lon_0=153 k_0=0.9996 x_0=500000|^|^|^|150 0 156 84|
32657|WGS 84 / UTM zone 57N|tmerc en lon_0=159 k_0=0.9996 x_0=500000|^|^|^|156 0 162 84|
32658|WGS 84 / UTM zone 58N|tmerc en lon_0=165 k_0=0.9996 x_0=500000|^|^|^|162 0 168 84|
32659|WGS 84 / UTM zone 59N|tmerc en lon_0=171 k_0=0.9996 x_0=500000|^|^|^|168 0 174 84|
32660|WGS 84 / UTM zone 60N|tmerc en lon_0=177 k_0=0.9996 x_0=500000|^|^|^|174 0 180 84|
32661|WGS 84 / UPS North (N,E)|stere en lat_0=90 k_0=0.994 x_0=2000000 y_0=2000000|^|^|^|-180 60 180 90|
32662|WGS 84 / Plate Carree|eqc en|^|^|^|-180 -90 180 90|
32663|WGS 84 / World Equidistant Cylindrical|^|^|^|^|^|
32664|WGS 84 / BLM 14N (ftUS)|tmerc en lon_0=-99 k_0=0.9996 x_0=500000.001016|^|^|US survey foot=0.30480060960122|-97.22 25.97 -95.87 28.43|
32665|WGS 84 / BLM 15N (ftUS)|tmerc en lon_0=-93 k_0=0.9996 x_0=500000.001016|^|^|^|-96 25.61 -89.86 29.73|
32666|WGS 84 / BLM 16N (ftUS)|tmerc en lon_0=-87 k_0=0.9996 x_0=500000.001016|^|^|^|-90.01 23.95 -83.91 30.25|
32667|WGS 84 / BLM 17N (ftUS)|tmerc en lon_0=-81 k_0=0.9996 x_0=500000.001016|^|^|^|-84.09 23.82 -81.17 29.94|
32700|WGS 84 / UTM grid system (southern hemisphere)|!its method is Transverse Mercator Zoned Grid System
32701|WGS 84 / UTM zone 1S|tmerc en lon_0=-177 k_0=0.9996 x_0=500000 y_0=10000000|4326|6378137 298.257223563|metre=1|-180 -80 -174 0|
32702|WGS 84 / UTM zone 2S|tmerc en lon_0=-171 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-174 -80 -168 0|
32703|WGS 84 / UTM zone 3S|tmerc en lon_0=-165 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-168 -80 -162 0|
32704|WGS 84 / UTM zone 4S|tmerc en lon_0=-159 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-162 -80 -156 0|
32705|WGS 84 / UTM zone 5S|tmerc en lon_0=-153 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-156 -80 -150 0|
32706|WGS 84 / UTM zone 6S|tmerc en lon_0=-147 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-150 -80 -144 0|
32707|WGS 84 / UTM zone 7S|tmerc en lon_0=-141 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-144 -80 -138 0|
32708|WGS 84 / UTM zone 8S|tmerc en lon_0=-135 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-138 -80 -132 0|
32709|WGS 84 / UTM zone 9S|tmerc en lon_0=-129 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-132 -80 -126 0|
32710|WGS 84 / UTM zone 10S|tmerc en lon_0=-123 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-126 -80 -120 0|
32711|WGS 84 / UTM zone 11S|tmerc en lon_0=-117 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-120 -80 -114 0|
32712|WGS 84 / UTM zone 12S|tmerc en lon_0=-111 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-114 -80 -108 0|
32713|WGS 84 / UTM zone 13S|tmerc en lon_0=-105 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-108 -80 -102 0|
32714|WGS 84 / UTM zone 14S|tmerc en lon_0=-99 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-102 -80 -96 0|
32715|WGS 84 / UTM zone 15S|tmerc en lon_0=-93 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-96 -80 -90 0|
32716|WGS 84 / UTM zone 16S|tmerc en lon_0=-87 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-90 -80 -84 0|
32717|WGS 84 / UTM zone 17S|tmerc en lon_0=-81 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-84 -80 -78 0|
32718|WGS 84 / UTM zone 18S|tmerc en lon_0=-75 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-78 -80 -72 0|
32719|WGS 84 / UTM zone 19S|tmerc en lon_0=-69 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-72 -80 -66 0|
32720|WGS 84 / UTM zone 20S|tmerc en lon_0=-63 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-66 -80 -60 0|
32721|WGS 84 / UTM zone 21S|tmerc en lon_0=-57 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-60 -80 -54 0|
32722|WGS 84 / UTM zone 22S|tmerc en lon_0=-51 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-54 -80 -48 0|
32723|WGS 84 / UTM zone 23S|tmerc en lon_0=-45 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-48 -80 -42 0|
32724|WGS 84 / UTM zone 24S|tmerc en lon_0=-39 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-42 -80 -36 0|
32725|WGS 84 / UTM zone 25S|tmerc en lon_0=-33 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-36 -80 -30 0|
32726|WGS 84 / UTM zone 26S|tmerc en lon_0=-27 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-30 -80 -24 0|
32727|WGS 84 / UTM zone 27S|tmerc en lon_0=-21 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-24 -80 -18 0|
32728|WGS 84 / UTM zone 28S|tmerc en lon_0=-15 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-18 -80 -12 0|
32729|WGS 84 / UTM zone 29S|tmerc en lon_0=-9 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-12 -80 -6 0|
32730|WGS 84 / UTM zone 30S|tmerc en lon_0=-3 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-6 -80 0 0|
32731|WGS 84 / UTM zone 31S|tmerc en lon_0=3 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|0 -80 6 0|
32732|WGS 84 / UTM zone 32S|tmerc en lon_0=9 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|6 -80 12 0|
32733|WGS 84 / UTM zone 33S|tmerc en lon_0=15 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|12 -80 18 0|
32734|WGS 84 / UTM zone 34S|tmerc en lon_0=21 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|18 -80 24 0|
32735|WGS 84 / UTM zone 35S|tmerc en lon_0=27 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|24 -80 30 0|
32736|WGS 84 / UTM zone 36S|tmerc en lon_0=33 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|30 -80 36 0|
32737|WGS 84 / UTM zone 37S|tmerc en lon_0=39 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|36 -80 42 0|
32738|WGS 84 / UTM zone 38S|tmerc en lon_0=45 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|42 -80 48 0|
32739|WGS 84 / UTM zone 39S|tmerc en lon_0=51 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|48 -80 54 0|
32740|WGS 84 / UTM zone 40S|tmerc en lon_0=57 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|54 -80 60 0|
32741|WGS 84 / UTM zone 41S|tmerc en lon_0=63 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|60 -80 66 0|
32742|WGS 84 / UTM zone 42S|tmerc en lon_0=69 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|66 -80 72 0|
32743|WGS 84 / UTM zone 43S|tmerc en lon_0=75 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|72 -80 78 0|
32744|WGS 84 / UTM zone 44S|tmerc en lon_0=81 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|78 -80 84 0|
32745|WGS 84 / UTM zone 45S|tmerc en lon_0=87 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|84 -80 90 0|
32746|WGS 84 / UTM zone 46S|tmerc en lon_0=93 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|90 -80 96 0|
32747|WGS 84 / UTM zone 47S|tmerc en lon_0=99 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|96 -80 102 0|
32748|WGS 84 / UTM zone 48S|tmerc en lon_0=105 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|102 -80 108 0|
32749|WGS 84 / UTM zone 49S|tmerc en lon_0=111 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|108 -80 114 0|
32750|WGS 84 / UTM zone 50S|tmerc en lon_0=117 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|114 -80 120 0|
32751|WGS 84 / UTM zone 51S|tmerc en lon_0=123 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|120 -80 126 0|
32752|WGS 84 / UTM zone 52S|tmerc en lon_0=129 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|126 -80 132 0|
32753|WGS 84 / UTM zone 53S|tmerc en lon_0=135 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|132 -80 138 0|
32754|WGS 84 / UTM zone 54S|tmerc en lon_0=141 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|138 -80 144 0|
32755|WGS 84 / UTM zone 55S|tmerc en lon_0=147 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|144 -80 150 0|
32756|WGS 84 / UTM zone 56S|tmerc en lon_0=153 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|150 -80 156 0|
32757|WGS 84 / UTM zone 57S|tmerc en lon_0=159 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|156 -80 162 0|
32758|WGS 84 / UTM zone 58S|tmerc en lon_0=165 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|162 -80 168 0|
32759|WGS 84 / UTM zone 59S|tmerc en lon_0=171 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|168 -80 174 0|
32760|WGS 84 / UTM zone 60S|tmerc en lon_0=177 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|174 -80 180 0|
32761|WGS 84 / UPS South (N,E)|stere en lat_0=-90 k_0=0.994 x_0=2000000 y_0=2000000|^|^|^|-180 -90 180 -60|
32766|WGS 84 / TM 36 SE|tmerc en lon_0=36 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|32.64 -27.71 43.03 -10.09|
37000|Curacao 1951|longlat en|37000|6378388 297|degree=1|-69.55 11.66 -68.54 15.35|
37001||=4760
37002|GCS_Fischer_1960|longlat en|37002|6378166 298.3|degree=1|-180 -90 180 90|
37003|GCS_Fischer_1968|^|37003|6378150 298.3|^|^|
37004|GCS_Fischer_Modified|^|37004|6378155 298.3|^|^|
37005|GCS_Hough_1960|^|37005|6378270 297|^|^|
37006|GCS_Everest_Modified_1969|^|37006|6377295.664 300.8017|^|^|
37007|GCS_Walbeck|^|37007|6376896 302.78|^|^|
37008|GCS_Sphere_ARC_INFO|^|37008|6370997 0|^|^|
37201||=4668
37202|GCS_Everest_Bangladesh|longlat en|37202|6377276.345 300.8017|degree=1|88.01 18.56 92.67 26.64|
37203|GCS_Everest_India_Nepal|^|37203|6377301.243 300.8017255|^|65.6 3.87 97.42 35.51|
37204||=4658
37205||=4739
37206|GCS_Oman|longlat en|37206|6378249.145 293.465|degree=1|51.99 14.33 63.38 26.74|
37207|GCS_South_Asia_Singapore|^|37207|6378155 298.3|^|103.59 1.13 104.07 1.47|
37208||=4713
37211||=4620
37212||=4709
37213||=4707
37214||=4711
37215||=4714
37216||=4716
37217||=4672
37218|GCS_DOS_1968|longlat en|37218|6378388 297|degree=1|156.44 -8.86 158.2 -7.52|
37219||=4719
37220||=4675
37221|GCS_GUX_1|longlat en|37221|6378388 297|degree=1|159.55 -9.98 160.88 -9.2|
37222||=4725
37223||=4223
37224||=4727
37225|GCS_Carthage_Grad|longlat en|4223|6378249.2 293.46602129363|grad=0.9|7.49 30.23 13.67 38.41|
37226||=4729
37227||=4730
37228||=4731
37229||=4732
37230||=4733
37231||=4708
37232||=4684
37233||=4724
37234||=4698
37235||=4626
37237||=4712
37238||=4710
37239||=4717
37240|GCS_Fort_Thomas_1955|longlat en|37240|6378249.145 293.465|degree=1|-63.63 16.34 -62.2 17.67|
37241|GCS_Graciosa_Base_SW_1948|^|37241|6378388 297|^|-28.9 38.32 -26.97 39.14|
37242||=4722
37243|GCS_LC5_1961|longlat en|37243|6378206.4 294.9786982139|degree=1|-80.14 19.63 -79.69 19.78|
37245|GCS_Observatorio_Meteorologico_1939|^|37245|6378388 297|^|-31.34 39.3 -31.02 39.77|
37246||=4728
37247||=4615
37249|GCS_Sao_Braz|longlat en|37249|6378388 297|degree=1|-25.92 36.87 -24.72 37.96|
37250||=4616
37251||=4734
37252||=4169
37253||=4715
37254||=4736
37255||=4613
37257|GCS_S42_Hungary|longlat en|37257|6378245 298.3|degree=1|16.11 45.74 22.9 48.58|
37259||=4735
37260|GCS_Alaskan_Islands|longlat en|37260|6378206.4 294.9786982139|degree=1|172.42 51.3 -129.99 71.4|
53001|Sphere_Plate_Carree|eqc en|?4035|6371000 0|metre=1|-180 -90 180 90|
53002|Sphere_Equidistant_Cylindrical|eqc en lat_ts=60|^|^|^|^|
53003|Sphere_Miller_Cylindrical|mill en R=6371000|^|^|^|^|
53004|Sphere_Mercator|merc en|^|^|^|^|
53008|Sphere_Sinusoidal|sinu en|^|^|^|^|
53009|Sphere_Mollweide|moll en|^|^|^|^|
53010|Sphere_Eckert_VI|eck6 en|^|^|^|^|
53011|Sphere_Eckert_V|eck5 en|^|^|^|^|
53012|Sphere_Eckert_IV|eck4 en|^|^|^|^|
53013|Sphere_Eckert_III|eck3 en|^|^|^|^|
53014|Sphere_Eckert_II|eck2 en|^|^|^|^|
53015|Sphere_Eckert_I|eck1 en|^|^|^|^|
53016|Sphere_Gall_Stereographic|gall en|^|^|^|^|
53017|Sphere_Behrmann|cea en lat_ts=30|^|^|^|^|
53018|Sphere_Winkel_I|wink1 en lat_ts=50.45977625219|^|^|^|^|
53019|Sphere_Winkel_II|!its method is Winkel II
53021|Sphere_Polyconic|poly en|?4035|6371000 0|metre=1|-180 -90 180 90|
53022|Sphere_Quartic_Authalic|qua_aut en|^|^|^|^|
53023|Sphere_Loximuthal|!its method is Loximuthal
53024|Sphere_Bonne|bonne en lat_1=60|?4035|6371000 0|metre=1|-180 -90 180 90|
53025|Sphere_Hotine|!its method is Hotine Oblique Mercator Two Point Natural Origin
53026|Sphere_Stereographic|stere en|?4035|6371000 0|metre=1|-180 -90 180 90|
53027|Sphere_Equidistant_Conic|eqdc en lat_1=60 lat_2=60|^|^|^|^|
53028|Sphere_Cassini|cass en|^|^|^|^|
53029|Sphere_Van_der_Grinten_I|vandg en R=6371000|^|^|^|^|
53030|Sphere_Robinson|robin en|^|^|^|^|
53031|Sphere_Two_Point_Equidistant|!its method is Two Point Equidistant
53032|Sphere_Azimuthal_Equidistant|aeqd en|?4035|6371000 0|metre=1|-180 -90 180 90|
53034|Sphere_Cylindrical_Equal_Area|cea en|^|^|^|^|
53035|Sphere_Equal_Earth_Greenwich|eqearth en|104047|6371008.7714 0|^|^|
53036|Sphere_Equal_Earth_Americas|eqearth en lon_0=-90|^|^|^|^|
53037|Sphere_Equal_Earth_Asia_Pacific|eqearth en lon_0=150|^|^|^|^|
53042|Sphere_Winkel_Tripel_NGS|wintri en lat_1=50.467|?4035|6371000 0|^|^|
53043|Sphere_Aitoff|aitoff en|^|^|^|^|
53044|Sphere_Hammer_Aitoff|!its method is Hammer_Aitoff
53045|Sphere_Flat_Polar_Quartic|!its method is Flat Polar Quartic
53046|Sphere_Craster_Parabolic|crast en|?4035|6371000 0|metre=1|-180 -90 180 90|
53048|Sphere_Times|times en|^|^|^|^|
53049|Sphere_Vertical_Perspective|nsper en h=35800000|4326|6378137 298.257223563|^|^|
53074|Sphere_Wagner_IV|wag4 en|?4047|6371007 0|^|^|
53075|Sphere_Wagner_V|wag5 en|104047|6371008.7714 0|^|^|
53076|Sphere_Wagner_VII|!its method is Wagner VII
53077|Sphere_Natural_Earth|natearth en|104047|6371008.7714 0|metre=1|-180 -90 180 90|
53078|Sphere_Natural_Earth_II|natearth2 en|^|^|^|^|
53079|Sphere_Patterson|patterson en|^|^|^|^|
53080|Sphere_Compact_Miller|comill en|^|^|^|^|
54001|World_Plate_Carree|eqc en|4326|6378137 298.257223563|^|^|
54002|World_Equidistant_Cylindrical|eqc en lat_ts=60|^|^|^|^|
54003|World_Miller_Cylindrical|mill en R=6371007.1809185|^|^|^|^|
54004|World_Mercator|merc en|^|^|^|^|
54008|World_Sinusoidal|sinu en|^|^|^|^|
54009|World_Mollweide|moll en|^|^|^|^|
54010|World_Eckert_VI|eck6 en|^|^|^|^|
54011|World_Eckert_V|eck5 en|^|^|^|^|
54012|World_Eckert_IV|eck4 en|^|^|^|^|
54013|World_Eckert_III|eck3 en|^|^|^|^|
54014|World_Eckert_II|eck2 en|^|^|^|^|
54015|World_Eckert_I|eck1 en|^|^|^|^|
54016|World_Gall_Stereographic|gall en|^|^|^|^|
54017|World_Behrmann|cea en lat_ts=30|^|^|^|^|
54018|World_Winkel_I|wink1 en lat_ts=50.45977625219|^|^|^|^|
54019|World_Winkel_II|!its method is Winkel II
54021|World_Polyconic|poly en|4326|6378137 298.257223563|metre=1|-180 -90 180 90|
54022|World_Quartic_Authalic|qua_aut en|^|^|^|^|
54023|World_Loximuthal|!its method is Loximuthal
54024|World_Bonne|bonne en lat_1=60|4326|6378137 298.257223563|metre=1|-180 -90 180 90|
54025|World_Hotine|!its method is Hotine Oblique Mercator Two Point Natural Origin
54026|World_Stereographic|stere en|4326|6378137 298.257223563|metre=1|-180 -90 180 90|
54027|World_Equidistant_Conic|eqdc en lat_1=60 lat_2=60|^|^|^|^|
54028|World_Cassini|!Cassini-Soldner could not be made to agree with PROJ here
54029|World_Van_der_Grinten_I|vandg en R=6371007.1809185|4326|6378137 298.257223563|metre=1|-180 -90 180 90|
54030|World_Robinson|robin en|^|^|^|^|
54031|World_Two_Point_Equidistant|!its method is Two Point Equidistant
54032|World_Azimuthal_Equidistant|aeqd en|4326|6378137 298.257223563|metre=1|-180 -90 180 90|
54034|World_Cylindrical_Equal_Area|cea en|^|^|^|^|
54035||=8857
54036||=8858
54037||=8859
54042|World_Winkel_Tripel_NGS|wintri en lat_1=50.467|4326|6378137 298.257223563|metre=1|-180 -90 180 90|
54043|World_Aitoff|aitoff en|^|^|^|^|
54044|World_Hammer_Aitoff|!its method is Hammer_Aitoff
54045|World_Flat_Polar_Quartic|!its method is Flat Polar Quartic
54046|World_Craster_Parabolic|crast en|4326|6378137 298.257223563|metre=1|-180 -90 180 90|
54048|World_Times|times en|^|^|^|^|
54049|World_Vertical_Perspective|nsper en h=35800000|^|^|^|^|
54050|World_Fuller|!its method is Fuller
54051|World_Cube|!its method is Cube
54052|World_Goode_Homolosine_Land|!its method is Interrupted Goode Homolosine
54053|World_Goode_Homolosine_Ocean|!its method is Interrupted Goode Homolosine Ocean
54074|World_Wagner_IV|wag4 en|4326|6378137 298.257223563|metre=1|-180 -90 180 90|
54075|World_Wagner_V|wag5 en|^|^|^|^|
54076|World_Wagner_VII|!its method is Wagner VII
54077|World_Natural_Earth|natearth en|4326|6378137 298.257223563|metre=1|-180 -90 180 90|
54078|World_Natural_Earth_II|natearth2 en|^|^|^|^|
54079|World_Patterson|patterson en|^|^|^|^|
54080|World_Compact_Miller|comill en|^|^|^|^|
54090|WGS_1984_Peirce_quincuncial_North_Pole_square|!its method is Peirce Quincuncial (Square)
54091|WGS_1984_Peirce_quincuncial_North_Pole_diamond|!its method is Peirce Quincuncial (Diamond)
54092|NAD 1983 (2011) Great Lakes Basin Albers|aea en lat_0=45.568977 lon_0=-84.455955 lat_1=42.122774 lat_2=49.01518 x_0=1000000 y_0=1000000|6318|6378137 298.257222101|metre=1|-93.17 40.99 -74.47 50.74|
54093|NAD 1983 (2011) USA Contiguous Albers Equal Area Conic|aea en lat_0=37.5 lon_0=-96 lat_1=29.5 lat_2=45.5|^|^|^|-124.79 24.41 -66.91 49.38|
54094|NAD 1983 (2011) USA Contiguous Lambert Conformal Conic|lcc en lat_0=39 lon_0=-96 lat_1=33 lat_2=45|^|^|^|^|
54095|NAD 1983 (2011) USA Contiguous Equidistant Conic|eqdc en lat_0=39 lon_0=-96 lat_1=33 lat_2=45|^|^|^|^|
54096|NAD 1983 (2011) USA Contiguous Albers Equal Area Conic USGS|aea en lat_0=23 lon_0=-96 lat_1=29.5 lat_2=45.5|^|^|^|^|
54098|WGS_1984_Adams_Square_II|!its method is Adams_Square_II
54099|WGS_1984_Spilhaus_Ocean_Map_in_Square|^
54100|WGS_1984_Tobler_Cylindrical_I|!its method is Tobler_Cylindrical_I
54101|WGS_1984_Tobler_Cylindrical_II|!its method is Tobler_Cylindrical_II
65061|NAD_1927_StatePlane_Guam_FIPS_5400|poly en lat_0=13.472466352778 lon_0=144.74875070556 x_0=50000 y_0=50000|4267|6378206.4 294.9786982139|US survey foot=0.30480060960122|141.19 10.95 148.18 15.91|
65062|American_Samoa_1962_StatePlane_American_Samoa_FIPS_5300|lcc en lat_1=-14.266666666667 lat_0=-14.266666666667 lon_0=-170 x_0=152400.30480061 y_0=95169.311658623 lat_2=-14.266666666667|4169|^|^|-173.75 -17.56 -165.2 -10.02|
65161|NAD_1983_StatePlane_Guam_FIPS_5400|poly en lat_0=13.472466352778 lon_0=144.74875070556 x_0=50000 y_0=50000|4269|6378137 298.257222101|metre=1|141.19 10.95 148.18 15.91|
65163||=3088
102001|Canada_Albers_Equal_Area_Conic|aea en lat_0=40 lon_0=-96 lat_1=50 lat_2=70|4269|6378137 298.257222101|metre=1|-141.01 38.21 -40.73 86.46|
102002|Canada_Lambert_Conformal_Conic|lcc en lat_0=40 lon_0=-96 lat_1=50 lat_2=70|^|^|^|^|
102003|USA_Contiguous_Albers_Equal_Area_Conic|aea en lat_0=37.5 lon_0=-96 lat_1=29.5 lat_2=45.5|^|^|^|-124.79 24.41 -66.91 49.38|
102004|USA_Contiguous_Lambert_Conformal_Conic|lcc en lat_0=39 lon_0=-96 lat_1=33 lat_2=45|^|^|^|^|
102005|USA_Contiguous_Equidistant_Conic|eqdc en lat_0=39 lon_0=-96 lat_1=33 lat_2=45|^|^|^|^|
102006||=3338
102007|Hawaii_Albers_Equal_Area_Conic|aea en lat_0=13 lon_0=-157 lat_1=8 lat_2=18|4269|6378137 298.257222101|metre=1|-160.3 18.87 -154.74 22.29|
102008|North_America_Albers_Equal_Area_Conic|aea en lat_0=40 lon_0=-96 lat_1=20 lat_2=60|^|^|^|-172.54 23.81 -47.74 86.46|
102009|North_America_Lambert_Conformal_Conic|lcc en lat_0=40 lon_0=-96 lat_1=20 lat_2=60|^|^|^|^|
102010|North_America_Equidistant_Conic|eqdc en lat_0=40 lon_0=-96 lat_1=20 lat_2=60|^|^|^|^|
102011|Africa_Sinusoidal|sinu en lon_0=15|4326|6378137 298.257223563|^|-25 -35 55 39|
102012|Asia_Lambert_Conformal_Conic|lcc en lon_0=105 lat_1=30 lat_2=62|^|^|^|25 -10 -175 85|
102013|Europe_Albers_Equal_Area_Conic|aea en lat_0=30 lon_0=10 lat_1=43 lat_2=62|4230|6378388 297|^|-30 34 50 85|
102014|Europe_Lambert_Conformal_Conic|lcc en lat_0=30 lon_0=10 lat_1=43 lat_2=62|^|^|^|^|
102015|South_America_Lambert_Conformal_Conic|lcc en lat_0=-32 lon_0=-60 lat_1=-42 lat_2=-5|4618|6378160 298.25|^|-90 -60 -30 15|
102016|North_Pole_Azimuthal_Equidistant|aeqd en lat_0=90|4326|6378137 298.257223563|^|-180 0 180 90|
102017|North_Pole_Lambert_Azimuthal_Equal_Area|laea en lat_0=90|^|^|^|^|
102018|North_Pole_Stereographic|stere en lat_0=90|^|^|^|^|
102019|South_Pole_Azimuthal_Equidistant|aeqd en lat_0=-90|^|^|^|-180 -90 180 0|
102020|South_Pole_Lambert_Azimuthal_Equal_Area|laea en lat_0=-90|^|^|^|^|
102021|South_Pole_Stereographic|stere en lat_0=-90|^|^|^|^|
102022|Africa_Albers_Equal_Area_Conic|aea en lon_0=25 lat_1=-23 lat_2=20|^|^|^|-25 -35 55 39|
102023|Africa_Equidistant_Conic|eqdc en lon_0=25 lat_1=-23 lat_2=20|^|^|^|^|
102024|Africa_Lambert_Conformal_Conic|lcc en lon_0=25 lat_1=-23 lat_2=20|^|^|^|^|
102025|Asia_North_Albers_Equal_Area_Conic|aea en lat_0=30 lon_0=95 lat_1=15 lat_2=65|^|^|^|25 10 -175 85|
102026|Asia_North_Equidistant_Conic|eqdc en lat_0=30 lon_0=95 lat_1=15 lat_2=65|^|^|^|^|
102027|Asia_North_Lambert_Conformal_Conic|lcc en lat_0=30 lon_0=95 lat_1=15 lat_2=65|^|^|^|^|
102028|Asia_South_Albers_Equal_Area_Conic|aea en lat_0=-15 lon_0=125 lat_1=-32 lat_2=7|^|^|^|25 -10 165 30|
102029|Asia_South_Equidistant_Conic|eqdc en lat_0=-15 lon_0=125 lat_1=-32 lat_2=7|^|^|^|^|
102030|Asia_South_Lambert_Conformal_Conic|lcc en lat_0=-15 lon_0=125 lat_1=-32 lat_2=7|^|^|^|^|
102031|Europe_Equidistant_Conic|eqdc en lat_0=30 lon_0=10 lat_1=43 lat_2=62|4230|6378388 297|^|-30 34 50 85|
102032|South_America_Equidistant_Conic|eqdc en lat_0=-32 lon_0=-60 lat_1=-42 lat_2=-5|4618|6378160 298.25|^|-90 -60 -30 15|
102033|South_America_Albers_Equal_Area_Conic|aea en lat_0=-32 lon_0=-60 lat_1=-42 lat_2=-5|^|^|^|^|
102034|North_Pole_Gnomonic|gnom en lat_0=90|4326|6378137 298.257223563|^|-180 0 180 90|
102035|North_Pole_Orthographic|ortho en lat_0=90 R=6378137|^|^|^|^|
102036|South_Pole_Gnomonic|gnom en lat_0=-90|^|^|^|-180 -90 180 0|
102037|South_Pole_Orthographic|ortho en lat_0=-90 R=6378137|^|^|^|^|
102038|The_World_From_Space|ortho en lat_0=42.5333333333 lon_0=-72.5333333334|37008|6370997 0|^|-180 -90 180 90|
102039|USA_Contiguous_Albers_Equal_Area_Conic_USGS_version|aea en lat_0=23 lon_0=-96 lat_1=29.5 lat_2=45.5|4269|6378137 298.257222101|^|-124.79 24.41 -66.91 49.38|
102040||=5178
102041|COB_NAD83_2007|lcc en lat_0=47 lon_0=-120.83333333333 lat_1=47.5 lat_2=48.733333333333 x_0=500000.07010414 y_0=0.073152146304293|4152|6378137 298.257222101|US survey foot=0.30480060960122|-122.26 47.5 -122.06 47.69|
102042|NAD_1983_USFS_R9_Albers|aea en lat_0=35 lon_0=-82.25 lat_1=38.25 lat_2=47.25|4269|^|metre=1|-97.3 35.9 -66.8 49.5|
102043|NAD_1983_CORS96_UTM_Zone_20N|tmerc en lon_0=-63 k_0=0.9996 x_0=500000|6783|^|^|-68.49 14.92 -63.88 21.86|
102044|NAD_1983_NSRS2007_UTM_Zone_20N|^|4759|^|^|^|
102045|NAD_1983_2011_UTM_Zone_20N|^|6318|^|^|^|
102046||=6328
102047||=6329
102048||=6330
102049||=6331
102050||=6332
102051||=6333
102052||=6334
102053||=6335
102054||=6336
102055||=6337
102056||=6338
102057||=6339
102058||=6340
102059||=6341
102060|D48_Slovenia_TM|!Transverse Mercator could not be made to agree with PROJ here
102061|Everest_Modified_1969_RSO_Malaya_Meters|omerc en no_uoff=1 lat_0=4 lon_0=102.25 alpha=-36.974209437118 gamma=-36.869897645844 k_0=0.99984 x_0=804670.24|37006|6377295.664 300.8017|metre=1|99.59 1.21 104.6 6.72|
102062|Kertau_RSO_Malaya_Meters|omerc en no_uoff=1 lat_0=4 lon_0=102.25 alpha=-36.974209437118 gamma=-36.869897645844 k_0=0.99984 x_0=804671.299775|4245|6377304.063 300.8017|^|^|
102063|Kandawala_Ceylon_Belt_Meters|tmerc en lat_0=7.0004802777778 lon_0=80.771711111111 x_0=160933.56048 y_0=160933.56048|4244|6377276.345 300.8017|^|77.02 2.58 85.24 11.45|
102064|Kandawala_Ceylon_Belt_Indian_Yards_1937|^|^|^|Indian yard (1937)=0.91439523|^|
102065||=5513
102066||=5221
102067||=5514
102068|EMEP_50_Kilometer_Grid|stere en lat_0=90 lat_ts=60 lon_0=-32 x_0=400000 y_0=5500000|104128|6370000 0|50_Kilometers=50000|-30 34 50 85|
102069|EMEP_150_Kilometer_Grid|stere en lat_0=90 lat_ts=60 lon_0=-32 x_0=450000 y_0=5550000|^|^|150_Kilometers=150000|^|
102070|Guernsey_Grid|tmerc en lat_0=49.5 lon_0=-2.4166666666667 k_0=0.999997 x_0=47000 y_0=50000|4326|6378137 298.257223563|metre=1|-3.73 49.11 -2.02 50.16|
102071|AGD_1966_ACT_Grid_AGC_Zone|tmerc en lon_0=149.00929483333 k_0=1.000086 x_0=200000 y_0=4510193.4939|4202|6378160 298.25|^|148.76 -35.93 149.4 -35.12|
102072|AGD_1966_ISG_54_2|tmerc en lon_0=141 k_0=0.99994 x_0=300000 y_0=5000000|^|^|^|140 -46.63 142 -28.15|
102073|AGD_1966_ISG_54_3|tmerc en lon_0=143 k_0=0.99994 x_0=300000 y_0=5000000|^|^|^|142 -46.63 144 -28.15|
102074|AGD_1966_ISG_55_1|tmerc en lon_0=145 k_0=0.99994 x_0=300000 y_0=5000000|^|^|^|144 -47.2 146 -28.15|
102075|AGD_1966_ISG_55_2|tmerc en lon_0=147 k_0=0.99994 x_0=300000 y_0=5000000|^|^|^|146 -47.2 148 -28.15|
102076|AGD_1966_ISG_55_3|tmerc en lon_0=149 k_0=0.99994 x_0=300000 y_0=5000000|^|^|^|148 -47.2 150 -28.15|
102077|AGD_1966_ISG_56_1|tmerc en lon_0=151 k_0=0.99994 x_0=300000 y_0=5000000|^|^|^|150 -46.44 152 -28.15|
102078|AGD_1966_ISG_56_2|tmerc en lon_0=153 k_0=0.99994 x_0=300000 y_0=5000000|^|^|^|152 -46.44 154 -28.15|
102079|AGD_1966_ISG_56_3|tmerc en lon_0=155 k_0=0.99994 x_0=300000 y_0=5000000|^|^|^|154 -46.44 156 -28.15|
102080||=5179
102081||=5185
102082||=5186
102083||=5187
102084||=5188
102085||=5173
102086||=5174
102087||=5175
102088||=5176
102089||=5177
102090||=3770
102091||=3003
102092||=3004
102093|Roma_1940_Gauss_Boaga_Est|tmerc en lon_0=15 k_0=0.9996 x_0=2520000|104127|6378388 297|metre=1|12 34.76 18.99 47.1|
102094|Roma_1940_Gauss_Boaga_Ovest|tmerc en lon_0=9 k_0=0.9996 x_0=1500000|^|^|^|5.93 36.53 12 47.04|
102095||=3448
102096|Bab_South_Palau_Azimuthal_Equidistant|aeqd en lat_0=7.3512221111111 lon_0=134.45044486111 x_0=50000 y_0=150000|104112|6378206.4 294.9786982|metre=1|129.48 1.64 136.98 11.45|
102097|ETRS_1989_UTM_Zone_26N|tmerc en lon_0=-27 k_0=0.9996 x_0=500000|4258|6378137 298.257222101|^|-30 25.1 -24 65.8|
102098|ETRS_1989_UTM_Zone_27N|tmerc en lon_0=-21 k_0=0.9996 x_0=500000|^|^|^|-24 27.6 -18 66.5|` as string;
