// Made by scripts/crs/generate.mjs. EPSG Dataset © IOGP; Esri definitions, Apache-2.0; PROJ, MIT.
export default `3602|NAD83(NSRS2007) / Missouri East|tmerc en lat_0=35.833333333333 lon_0=-90.5 k_0=0.999933333 x_0=250000|4759|6378137 298.257222101|metre=1|-91.97 35.98 -89.1 40.61|
3603|NAD83(NSRS2007) / Missouri West|tmerc en lat_0=36.166666666667 lon_0=-94.5 k_0=0.999941177 x_0=850000|^|^|^|-95.77 36.48 -93.48 40.59|
3604|NAD83(NSRS2007) / Montana|lcc en lat_0=44.25 lon_0=-109.5 lat_1=45 lat_2=49 x_0=600000|^|^|^|-116.07 44.35 -104.04 49.01|
3605|NAD83(NSRS2007) / Montana (ft)|lcc en lat_0=44.25 lon_0=-109.5 lat_1=45 lat_2=49 x_0=599999.9999976|^|^|foot=0.3048|^|
3606|NAD83(NSRS2007) / Nebraska|lcc en lat_0=39.833333333333 lon_0=-100 lat_1=40 lat_2=43 x_0=500000|^|^|metre=1|-104.06 39.99 -95.3 43.01|
3607|NAD83(NSRS2007) / Nevada Central|tmerc en lat_0=34.75 lon_0=-116.66666666667 k_0=0.9999 x_0=500000 y_0=6000000|^|^|^|-118.19 36 -114.99 41|
3608|NAD83(NSRS2007) / Nevada Central (ftUS)|tmerc en lat_0=34.75 lon_0=-116.66666666667 k_0=0.9999 x_0=500000.00001016 y_0=6000000|^|^|US survey foot=0.30480060960122|^|
3609|NAD83(NSRS2007) / Nevada East|tmerc en lat_0=34.75 lon_0=-115.58333333333 k_0=0.9999 x_0=200000 y_0=8000000|^|^|metre=1|-117.01 34.99 -114.03 42|
3610|NAD83(NSRS2007) / Nevada East (ftUS)|tmerc en lat_0=34.75 lon_0=-115.58333333333 k_0=0.9999 x_0=200000.00001016 y_0=8000000.0000102|^|^|US survey foot=0.30480060960122|^|
3611|NAD83(NSRS2007) / Nevada West|tmerc en lat_0=34.75 lon_0=-118.58333333333 k_0=0.9999 x_0=800000 y_0=4000000|^|^|metre=1|-120 36.95 -116.99 42|
3612|NAD83(NSRS2007) / Nevada West (ftUS)|tmerc en lat_0=34.75 lon_0=-118.58333333333 k_0=0.9999 x_0=800000.00001016 y_0=3999999.9999898|^|^|US survey foot=0.30480060960122|^|
3613|NAD83(NSRS2007) / New Hampshire|tmerc en lat_0=42.5 lon_0=-71.666666666667 k_0=0.999966667 x_0=300000|^|^|metre=1|-72.56 42.69 -70.63 45.31|
3614|NAD83(NSRS2007) / New Hampshire (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
3615|NAD83(NSRS2007) / New Jersey|tmerc en lat_0=38.833333333333 lon_0=-74.5 k_0=0.9999 x_0=150000|^|^|metre=1|-75.6 38.87 -73.88 41.36|
3616|NAD83(NSRS2007) / New Jersey (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
3617|NAD83(NSRS2007) / New Mexico Central|tmerc en lat_0=31 lon_0=-106.25 k_0=0.9999 x_0=500000|^|^|metre=1|-107.73 31.78 -104.84 37|
3618|NAD83(NSRS2007) / New Mexico Central (ftUS)|tmerc en lat_0=31 lon_0=-106.25 k_0=0.9999 x_0=500000.0001016|^|^|US survey foot=0.30480060960122|^|
3619|NAD83(NSRS2007) / New Mexico East|tmerc en lat_0=31 lon_0=-104.33333333333 k_0=0.999909091 x_0=165000|^|^|metre=1|-105.72 32 -102.99 37|
3620|NAD83(NSRS2007) / New Mexico East (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
3621|NAD83(NSRS2007) / New Mexico West|tmerc en lat_0=31 lon_0=-107.83333333333 k_0=0.999916667 x_0=830000|^|^|metre=1|-109.06 31.33 -106.32 37|
3622|NAD83(NSRS2007) / New Mexico West (ftUS)|tmerc en lat_0=31 lon_0=-107.83333333333 k_0=0.999916667 x_0=830000.0001016|^|^|US survey foot=0.30480060960122|^|
3623|NAD83(NSRS2007) / New York Central|tmerc en lat_0=40 lon_0=-76.583333333333 k_0=0.9999375 x_0=250000|^|^|metre=1|-77.75 41.99 -75.06 44.41|
3624|NAD83(NSRS2007) / New York Central (ftUS)|tmerc en lat_0=40 lon_0=-76.583333333333 k_0=0.9999375 x_0=249999.9998984|^|^|US survey foot=0.30480060960122|^|
3625|NAD83(NSRS2007) / New York East|tmerc en lat_0=38.833333333333 lon_0=-74.5 k_0=0.9999 x_0=150000|^|^|metre=1|-75.87 40.88 -73.23 45.02|
3626|NAD83(NSRS2007) / New York East (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
3627|NAD83(NSRS2007) / New York Long Island|lcc en lat_0=40.166666666667 lon_0=-74 lat_1=40.666666666667 lat_2=41.033333333333 x_0=300000|^|^|metre=1|-74.26 40.47 -71.8 41.3|
3628|NAD83(NSRS2007) / New York Long Island (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
3629|NAD83(NSRS2007) / New York West|tmerc en lat_0=40 lon_0=-78.583333333333 k_0=0.9999375 x_0=350000|^|^|metre=1|-79.77 41.99 -77.36 43.64|
3630|NAD83(NSRS2007) / New York West (ftUS)|tmerc en lat_0=40 lon_0=-78.583333333333 k_0=0.9999375 x_0=350000.0001016|^|^|US survey foot=0.30480060960122|^|
3631|NAD83(NSRS2007) / North Carolina|lcc en lat_0=33.75 lon_0=-79 lat_1=34.333333333333 lat_2=36.166666666667 x_0=609601.22|^|^|metre=1|-84.33 33.83 -75.38 36.59|
3632|NAD83(NSRS2007) / North Carolina (ftUS)|lcc en lat_0=33.75 lon_0=-79 lat_1=34.333333333333 lat_2=36.166666666667 x_0=609601.21920244|^|^|US survey foot=0.30480060960122|^|
3633|NAD83(NSRS2007) / North Dakota North|lcc en lat_0=47 lon_0=-100.5 lat_1=47.433333333333 lat_2=48.733333333333 x_0=600000|^|^|metre=1|-104.07 47.15 -96.83 49.01|
3634|NAD83(NSRS2007) / North Dakota North (ft)|lcc en lat_0=47 lon_0=-100.5 lat_1=47.433333333333 lat_2=48.733333333333 x_0=599999.9999976|^|^|foot=0.3048|^|
3635|NAD83(NSRS2007) / North Dakota South|lcc en lat_0=45.666666666667 lon_0=-100.5 lat_1=46.183333333333 lat_2=47.483333333333 x_0=600000|^|^|metre=1|-104.05 45.93 -96.55 47.83|
3636|NAD83(NSRS2007) / North Dakota South (ft)|lcc en lat_0=45.666666666667 lon_0=-100.5 lat_1=46.183333333333 lat_2=47.483333333333 x_0=599999.9999976|^|^|foot=0.3048|^|
3637|NAD83(NSRS2007) / Ohio North|lcc en lat_0=39.666666666667 lon_0=-82.5 lat_1=40.433333333333 lat_2=41.7 x_0=600000|^|^|metre=1|-84.81 40.1 -80.51 42.33|
3638|NAD83(NSRS2007) / Ohio South|lcc en lat_0=38 lon_0=-82.5 lat_1=38.733333333333 lat_2=40.033333333333 x_0=600000|^|^|^|-84.83 38.4 -80.7 40.36|
3639|NAD83(NSRS2007) / Oklahoma North|lcc en lat_0=35 lon_0=-98 lat_1=35.566666666667 lat_2=36.766666666667 x_0=600000|^|^|^|-103 35.27 -94.42 37.01|
3640|NAD83(NSRS2007) / Oklahoma North (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
3641|NAD83(NSRS2007) / Oklahoma South|lcc en lat_0=33.333333333333 lon_0=-98 lat_1=33.933333333333 lat_2=35.233333333333 x_0=600000|^|^|metre=1|-100 33.62 -94.42 35.57|
3642|NAD83(NSRS2007) / Oklahoma South (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
3643|NAD83(NSRS2007) / Oregon LCC (m)|lcc en lat_0=41.75 lon_0=-120.5 lat_1=43 lat_2=45.5 x_0=400000|^|^|metre=1|-124.6 41.98 -116.47 46.26|
3644|NAD83(NSRS2007) / Oregon GIC Lambert (ft)|lcc en lat_0=41.75 lon_0=-120.5 lat_1=43 lat_2=45.5 x_0=399999.9999984|^|^|foot=0.3048|^|
3645|NAD83(NSRS2007) / Oregon North|lcc en lat_0=43.666666666667 lon_0=-120.5 lat_1=44.333333333333 lat_2=46 x_0=2500000|^|^|metre=1|-124.17 43.95 -116.47 46.26|
3646|NAD83(NSRS2007) / Oregon North (ft)|lcc en lat_0=43.666666666667 lon_0=-120.5 lat_1=44.333333333333 lat_2=46 x_0=2500000.0001424|^|^|foot=0.3048|^|
3647|NAD83(NSRS2007) / Oregon South|lcc en lat_0=41.666666666667 lon_0=-120.5 lat_1=42.333333333333 lat_2=44 x_0=1500000|^|^|metre=1|-124.6 41.98 -116.9 44.56|
3648|NAD83(NSRS2007) / Oregon South (ft)|lcc en lat_0=41.666666666667 lon_0=-120.5 lat_1=42.333333333333 lat_2=44 x_0=1500000.0001464|^|^|foot=0.3048|^|
3649|NAD83(NSRS2007) / Pennsylvania North|lcc en lat_0=40.166666666667 lon_0=-77.75 lat_1=40.883333333333 lat_2=41.95 x_0=600000|^|^|metre=1|-80.53 40.6 -74.7 42.53|
3650|NAD83(NSRS2007) / Pennsylvania North (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
3651|NAD83(NSRS2007) / Pennsylvania South|lcc en lat_0=39.333333333333 lon_0=-77.75 lat_1=39.933333333333 lat_2=40.966666666667 x_0=600000|^|^|metre=1|-80.53 39.71 -74.72 41.18|
3652|NAD83(NSRS2007) / Pennsylvania South (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
3653|NAD83(NSRS2007) / Rhode Island|tmerc en lat_0=41.083333333333 lon_0=-71.5 k_0=0.99999375 x_0=100000|^|^|metre=1|-71.85 41.13 -71.08 42.02|
3654|NAD83(NSRS2007) / Rhode Island (ftUS)|tmerc en lat_0=41.083333333333 lon_0=-71.5 k_0=0.99999375 x_0=99999.99998984|^|^|US survey foot=0.30480060960122|^|
3655|NAD83(NSRS2007) / South Carolina|lcc en lat_0=31.833333333333 lon_0=-81 lat_1=32.5 lat_2=34.833333333333 x_0=609600|^|^|metre=1|-83.36 32.05 -78.52 35.21|
3656|NAD83(NSRS2007) / South Carolina (ft)|^|^|^|foot=0.3048|^|
3657|NAD83(NSRS2007) / South Dakota North|lcc en lat_0=43.833333333333 lon_0=-100 lat_1=44.416666666667 lat_2=45.683333333333 x_0=600000|^|^|metre=1|-104.07 44.14 -96.45 45.95|
3658|NAD83(NSRS2007) / South Dakota North (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
3659|NAD83(NSRS2007) / South Dakota South|lcc en lat_0=42.333333333333 lon_0=-100.33333333333 lat_1=42.833333333333 lat_2=44.4 x_0=600000|^|^|metre=1|-104.06 42.48 -96.43 44.79|
3660|NAD83(NSRS2007) / South Dakota South (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
3661|NAD83(NSRS2007) / Tennessee|lcc en lat_0=34.333333333333 lon_0=-86 lat_1=35.25 lat_2=36.416666666667 x_0=600000|^|^|metre=1|-90.31 34.98 -81.65 36.68|
3662|NAD83(NSRS2007) / Tennessee (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
3663|NAD83(NSRS2007) / Texas Central|lcc en lat_0=29.666666666667 lon_0=-100.33333333333 lat_1=30.116666666667 lat_2=31.883333333333 x_0=700000 y_0=3000000|^|^|metre=1|-106.66 29.78 -93.5 32.27|
3664|NAD83(NSRS2007) / Texas Central (ftUS)|lcc en lat_0=29.666666666667 lon_0=-100.33333333333 lat_1=30.116666666667 lat_2=31.883333333333 x_0=699999.9998984 y_0=3000000|^|^|US survey foot=0.30480060960122|^|
3665|NAD83(NSRS2007) / Texas Centric Albers Equal Area|aea en lat_0=18 lon_0=-100 lat_1=27.5 lat_2=35 x_0=1500000 y_0=6000000|^|^|metre=1|-106.66 25.83 -93.5 36.5|
3666|NAD83(NSRS2007) / Texas Centric Lambert Conformal|lcc en lat_0=18 lon_0=-100 lat_1=27.5 lat_2=35 x_0=1500000 y_0=5000000|^|^|^|^|
3667|NAD83(NSRS2007) / Texas North|lcc en lat_0=34 lon_0=-101.5 lat_1=34.65 lat_2=36.183333333333 x_0=200000 y_0=1000000|^|^|^|-103.03 34.3 -99.99 36.5|
3668|NAD83(NSRS2007) / Texas North (ftUS)|lcc en lat_0=34 lon_0=-101.5 lat_1=34.65 lat_2=36.183333333333 x_0=200000.0001016 y_0=999999.9998984|^|^|US survey foot=0.30480060960122|^|
3669|NAD83(NSRS2007) / Texas North Central|lcc en lat_0=31.666666666667 lon_0=-98.5 lat_1=32.133333333333 lat_2=33.966666666667 x_0=600000 y_0=2000000|^|^|metre=1|-103.07 31.72 -94 34.58|
3670|NAD83(NSRS2007) / Texas North Central (ftUS)|lcc en lat_0=31.666666666667 lon_0=-98.5 lat_1=32.133333333333 lat_2=33.966666666667 x_0=600000 y_0=2000000.0001016|^|^|US survey foot=0.30480060960122|^|
3671|NAD83(NSRS2007) / Texas South|lcc en lat_0=25.666666666667 lon_0=-98.5 lat_1=26.166666666667 lat_2=27.833333333333 x_0=300000 y_0=5000000|^|^|metre=1|-100.2 25.83 -96.85 28.21|
3672|NAD83(NSRS2007) / Texas South (ftUS)|lcc en lat_0=25.666666666667 lon_0=-98.5 lat_1=26.166666666667 lat_2=27.833333333333 x_0=300000 y_0=5000000.0001016|^|^|US survey foot=0.30480060960122|^|
3673|NAD83(NSRS2007) / Texas South Central|lcc en lat_0=27.833333333333 lon_0=-99 lat_1=28.383333333333 lat_2=30.283333333333 x_0=600000 y_0=4000000|^|^|metre=1|-105 27.78 -93.76 30.67|
3674|NAD83(NSRS2007) / Texas South Central (ftUS)|lcc en lat_0=27.833333333333 lon_0=-99 lat_1=28.383333333333 lat_2=30.283333333333 x_0=600000 y_0=3999999.9998984|^|^|US survey foot=0.30480060960122|^|
3675|NAD83(NSRS2007) / Utah Central|lcc en lat_0=38.333333333333 lon_0=-111.5 lat_1=39.016666666667 lat_2=40.65 x_0=500000 y_0=2000000|^|^|metre=1|-114.05 38.49 -109.04 41.08|
3676|NAD83(NSRS2007) / Utah Central (ft)|lcc en lat_0=38.333333333333 lon_0=-111.5 lat_1=39.016666666667 lat_2=40.65 x_0=500000.0001504 y_0=1999999.999992|^|^|foot=0.3048|^|
3677|NAD83(NSRS2007) / Utah Central (ftUS)|lcc en lat_0=38.333333333333 lon_0=-111.5 lat_1=39.016666666667 lat_2=40.65 x_0=500000.00001016 y_0=2000000.0000102|^|^|US survey foot=0.30480060960122|^|
3678|NAD83(NSRS2007) / Utah North|lcc en lat_0=40.333333333333 lon_0=-111.5 lat_1=40.716666666667 lat_2=41.783333333333 x_0=500000 y_0=1000000|^|^|metre=1|-114.04 40.55 -109.04 42.01|
3679|NAD83(NSRS2007) / Utah North (ft)|lcc en lat_0=40.333333333333 lon_0=-111.5 lat_1=40.716666666667 lat_2=41.783333333333 x_0=500000.0001504 y_0=999999.999996|^|^|foot=0.3048|^|
3680|NAD83(NSRS2007) / Utah North (ftUS)|lcc en lat_0=40.333333333333 lon_0=-111.5 lat_1=40.716666666667 lat_2=41.783333333333 x_0=500000.00001016 y_0=999999.99998984|^|^|US survey foot=0.30480060960122|^|
3681|NAD83(NSRS2007) / Utah South|lcc en lat_0=36.666666666667 lon_0=-111.5 lat_1=37.216666666667 lat_2=38.35 x_0=500000 y_0=3000000|^|^|metre=1|-114.05 36.99 -109.04 38.58|
3682|NAD83(NSRS2007) / Utah South (ft)|lcc en lat_0=36.666666666667 lon_0=-111.5 lat_1=37.216666666667 lat_2=38.35 x_0=500000.0001504 y_0=2999999.999988|^|^|foot=0.3048|^|
3683|NAD83(NSRS2007) / Utah South (ftUS)|lcc en lat_0=36.666666666667 lon_0=-111.5 lat_1=37.216666666667 lat_2=38.35 x_0=500000.00001016 y_0=3000000|^|^|US survey foot=0.30480060960122|^|
3684|NAD83(NSRS2007) / Vermont|tmerc en lat_0=42.5 lon_0=-72.5 k_0=0.999964286 x_0=500000|^|^|metre=1|-73.44 42.72 -71.5 45.03|
3685|NAD83(NSRS2007) / Virginia North|lcc en lat_0=37.666666666667 lon_0=-78.5 lat_1=38.033333333333 lat_2=39.2 x_0=3500000 y_0=2000000|^|^|^|-80.06 37.77 -76.51 39.46|
3686|NAD83(NSRS2007) / Virginia North (ftUS)|lcc en lat_0=37.666666666667 lon_0=-78.5 lat_1=38.033333333333 lat_2=39.2 x_0=3500000.0001016 y_0=2000000.0001016|^|^|US survey foot=0.30480060960122|^|
3687|NAD83(NSRS2007) / Virginia South|lcc en lat_0=36.333333333333 lon_0=-78.5 lat_1=36.766666666667 lat_2=37.966666666667 x_0=3500000 y_0=1000000|^|^|metre=1|-83.68 36.54 -75.31 38.28|
3688|NAD83(NSRS2007) / Virginia South (ftUS)|lcc en lat_0=36.333333333333 lon_0=-78.5 lat_1=36.766666666667 lat_2=37.966666666667 x_0=3500000.0001016 y_0=999999.9998984|^|^|US survey foot=0.30480060960122|^|
3689|NAD83(NSRS2007) / Washington North|lcc en lat_0=47 lon_0=-120.83333333333 lat_1=47.5 lat_2=48.733333333333 x_0=500000|^|^|metre=1|-124.79 47.08 -117.02 49.05|
3690|NAD83(NSRS2007) / Washington North (ftUS)|lcc en lat_0=47 lon_0=-120.83333333333 lat_1=47.5 lat_2=48.733333333333 x_0=500000.0001016|^|^|US survey foot=0.30480060960122|^|
3691|NAD83(NSRS2007) / Washington South|lcc en lat_0=45.333333333333 lon_0=-120.5 lat_1=45.833333333333 lat_2=47.333333333333 x_0=500000|^|^|metre=1|-124.4 45.54 -116.91 47.61|
3692|NAD83(NSRS2007) / Washington South (ftUS)|lcc en lat_0=45.333333333333 lon_0=-120.5 lat_1=45.833333333333 lat_2=47.333333333333 x_0=500000.0001016|^|^|US survey foot=0.30480060960122|^|
3693|NAD83(NSRS2007) / West Virginia North|lcc en lat_0=38.5 lon_0=-79.5 lat_1=39 lat_2=40.25 x_0=600000|^|^|metre=1|-81.76 38.76 -77.72 40.64|
3694|NAD83(NSRS2007) / West Virginia South|lcc en lat_0=37 lon_0=-81 lat_1=37.483333333333 lat_2=38.883333333333 x_0=600000|^|^|^|-82.65 37.2 -79.05 39.17|
3695|NAD83(NSRS2007) / Wisconsin Central|lcc en lat_0=43.833333333333 lon_0=-90 lat_1=44.25 lat_2=45.5 x_0=600000|^|^|^|-92.89 43.98 -86.25 45.8|
3696|NAD83(NSRS2007) / Wisconsin Central (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
3697|NAD83(NSRS2007) / Wisconsin North|lcc en lat_0=45.166666666667 lon_0=-90 lat_1=45.566666666667 lat_2=46.766666666667 x_0=600000|^|^|metre=1|-92.89 45.37 -88.05 47.31|
3698|NAD83(NSRS2007) / Wisconsin North (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
3699|NAD83(NSRS2007) / Wisconsin South|lcc en lat_0=42 lon_0=-90 lat_1=42.733333333333 lat_2=44.066666666667 x_0=600000|^|^|metre=1|-91.43 42.48 -86.95 44.33|
3700|NAD83(NSRS2007) / Wisconsin South (ftUS)|^|^|^|US survey foot=0.30480060960122|^|
3701|NAD83(NSRS2007) / Wisconsin Transverse Mercator|tmerc en lon_0=-90 k_0=0.9996 x_0=520000 y_0=-4480000|^|^|metre=1|-92.89 42.48 -86.25 47.31|
3702|NAD83(NSRS2007) / Wyoming East|tmerc en lat_0=40.5 lon_0=-105.16666666667 k_0=0.9999375 x_0=200000|^|^|^|-106.33 40.99 -104.05 45.01|
3703|NAD83(NSRS2007) / Wyoming East Central|tmerc en lat_0=40.5 lon_0=-107.33333333333 k_0=0.9999375 x_0=400000 y_0=100000|^|^|^|-108.63 40.99 -106 45.01|
3704|NAD83(NSRS2007) / Wyoming West Central|tmerc en lat_0=40.5 lon_0=-108.75 k_0=0.9999375 x_0=600000|^|^|^|-111.06 40.99 -107.5 45.01|
3705|NAD83(NSRS2007) / Wyoming West|tmerc en lat_0=40.5 lon_0=-110.08333333333 k_0=0.9999375 x_0=800000 y_0=100000|^|^|^|-111.06 40.99 -109.04 44.67|
3706|NAD83(NSRS2007) / UTM zone 59N|tmerc en lon_0=171 k_0=0.9996 x_0=500000|^|^|^|167.65 49.01 174.01 56.28|
3707|NAD83(NSRS2007) / UTM zone 60N|tmerc en lon_0=177 k_0=0.9996 x_0=500000|^|^|^|174 47.92 180 56.67|
3708|NAD83(NSRS2007) / UTM zone 1N|tmerc en lon_0=-177 k_0=0.9996 x_0=500000|^|^|^|-180 47.88 -173.99 63.21|
3709|NAD83(NSRS2007) / UTM zone 2N|tmerc en lon_0=-171 k_0=0.9996 x_0=500000|^|^|^|-174 48.66 -167.99 73.05|
3710|NAD83(NSRS2007) / UTM zone 3N|tmerc en lon_0=-165 k_0=0.9996 x_0=500000|^|^|^|-168 49.52 -161.99 74.29|
3711|NAD83(NSRS2007) / UTM zone 4N|tmerc en lon_0=-159 k_0=0.9996 x_0=500000|^|^|^|-162 50.98 -155.99 74.71|
3712|NAD83(NSRS2007) / UTM zone 5N|tmerc en lon_0=-153 k_0=0.9996 x_0=500000|^|^|^|-156 52.15 -149.99 74.71|
3713|NAD83(NSRS2007) / UTM zone 6N|tmerc en lon_0=-147 k_0=0.9996 x_0=500000|^|^|^|-150 54.05 -143.99 74.13|
3714|NAD83(NSRS2007) / UTM zone 7N|tmerc en lon_0=-141 k_0=0.9996 x_0=500000|^|^|^|-144 53.47 -137.99 73.59|
3715|NAD83(NSRS2007) / UTM zone 8N|tmerc en lon_0=-135 k_0=0.9996 x_0=500000|^|^|^|-138 53.6 -131.99 73.04|
3716|NAD83(NSRS2007) / UTM zone 9N|tmerc en lon_0=-129 k_0=0.9996 x_0=500000|^|^|^|-132 35.38 -126 56.84|
3717|NAD83(NSRS2007) / UTM zone 10N|tmerc en lon_0=-123 k_0=0.9996 x_0=500000|^|^|^|-126 30.54 -119.99 49.09|
3718|NAD83(NSRS2007) / UTM zone 11N|tmerc en lon_0=-117 k_0=0.9996 x_0=500000|^|^|^|-120 30.88 -114 49.01|
3719|NAD83(NSRS2007) / UTM zone 12N|tmerc en lon_0=-111 k_0=0.9996 x_0=500000|^|^|^|-114 31.33 -108 49.01|
3720|NAD83(NSRS2007) / UTM zone 13N|tmerc en lon_0=-105 k_0=0.9996 x_0=500000|^|^|^|-108 28.98 -102 49.01|
3721|NAD83(NSRS2007) / UTM zone 14N|tmerc en lon_0=-99 k_0=0.9996 x_0=500000|^|^|^|-102 25.83 -96 49.01|
3722|NAD83(NSRS2007) / UTM zone 15N|tmerc en lon_0=-93 k_0=0.9996 x_0=500000|^|^|^|-96.01 25.61 -90 49.38|
3723|NAD83(NSRS2007) / UTM zone 16N|tmerc en lon_0=-87 k_0=0.9996 x_0=500000|^|^|^|-90 23.97 -84 48.32|
3724|NAD83(NSRS2007) / UTM zone 17N|tmerc en lon_0=-81 k_0=0.9996 x_0=500000|^|^|^|-84 23.81 -78 46.13|
3725|NAD83(NSRS2007) / UTM zone 18N|tmerc en lon_0=-75 k_0=0.9996 x_0=500000|^|^|^|-78 28.28 -72 45.03|
3726|NAD83(NSRS2007) / UTM zone 19N|tmerc en lon_0=-69 k_0=0.9996 x_0=500000|^|^|^|-72 33.61 -65.99 47.47|
3727|Reunion 1947 / TM Reunion|tmerc en lat_0=-21.116666666667 lon_0=55.533333333333 x_0=160000 y_0=50000|4626|6378388 297|^|55.16 -21.42 55.91 -20.81|
3728|NAD83(NSRS2007) / Ohio North (ftUS)|lcc en lat_0=39.666666666667 lon_0=-82.5 lat_1=40.433333333333 lat_2=41.7 x_0=600000|4759|6378137 298.257222101|US survey foot=0.30480060960122|-84.81 40.1 -80.51 42.33|
3729|NAD83(NSRS2007) / Ohio South (ftUS)|lcc en lat_0=38 lon_0=-82.5 lat_1=38.733333333333 lat_2=40.033333333333 x_0=600000|^|^|^|-84.83 38.4 -80.7 40.36|
3730|NAD83(NSRS2007) / Wyoming East (ftUS)|tmerc en lat_0=40.5 lon_0=-105.16666666667 k_0=0.9999375 x_0=200000.00001016|^|^|^|-106.33 40.99 -104.05 45.01|
3731|NAD83(NSRS2007) / Wyoming East Central (ftUS)|tmerc en lat_0=40.5 lon_0=-107.33333333333 k_0=0.9999375 x_0=399999.99998984 y_0=99999.99998984|^|^|^|-108.63 40.99 -106 45.01|
3732|NAD83(NSRS2007) / Wyoming West Central (ftUS)|tmerc en lat_0=40.5 lon_0=-108.75 k_0=0.9999375 x_0=600000|^|^|^|-111.06 40.99 -107.5 45.01|
3733|NAD83(NSRS2007) / Wyoming West (ftUS)|tmerc en lat_0=40.5 lon_0=-110.08333333333 k_0=0.9999375 x_0=800000.00001016 y_0=99999.99998984|^|^|^|-111.06 40.99 -109.04 44.67|
3734|NAD83 / Ohio North (ftUS)|lcc en lat_0=39.666666666667 lon_0=-82.5 lat_1=40.433333333333 lat_2=41.7 x_0=600000|4269|^|^|-84.81 40.1 -80.51 42.33|
3735|NAD83 / Ohio South (ftUS)|lcc en lat_0=38 lon_0=-82.5 lat_1=38.733333333333 lat_2=40.033333333333 x_0=600000|^|^|^|-84.83 38.4 -80.7 40.36|
3736|NAD83 / Wyoming East (ftUS)|tmerc en lat_0=40.5 lon_0=-105.16666666667 k_0=0.9999375 x_0=200000.00001016|^|^|^|-106.33 40.99 -104.05 45.01|
3737|NAD83 / Wyoming East Central (ftUS)|tmerc en lat_0=40.5 lon_0=-107.33333333333 k_0=0.9999375 x_0=399999.99998984 y_0=99999.99998984|^|^|^|-108.63 40.99 -106 45.01|
3738|NAD83 / Wyoming West Central (ftUS)|tmerc en lat_0=40.5 lon_0=-108.75 k_0=0.9999375 x_0=600000|^|^|^|-111.06 40.99 -107.5 45.01|
3739|NAD83 / Wyoming West (ftUS)|tmerc en lat_0=40.5 lon_0=-110.08333333333 k_0=0.9999375 x_0=800000.00001016 y_0=99999.99998984|^|^|^|-111.06 40.99 -109.04 44.67|
3740|NAD83(HARN) / UTM zone 10N|tmerc en lon_0=-123 k_0=0.9996 x_0=500000|4152|^|metre=1|-124.79 33.85 -119.99 49.05|
3741|NAD83(HARN) / UTM zone 11N|tmerc en lon_0=-117 k_0=0.9996 x_0=500000|^|^|^|-120 32.26 -114 49.01|
3742|NAD83(HARN) / UTM zone 12N|tmerc en lon_0=-111 k_0=0.9996 x_0=500000|^|^|^|-114 31.33 -108 49.01|
3743|NAD83(HARN) / UTM zone 13N|tmerc en lon_0=-105 k_0=0.9996 x_0=500000|^|^|^|-108 28.98 -102 49.01|
3744|NAD83(HARN) / UTM zone 14N|tmerc en lon_0=-99 k_0=0.9996 x_0=500000|^|^|^|-102 25.83 -95.99 49.01|
3745|NAD83(HARN) / UTM zone 15N|tmerc en lon_0=-93 k_0=0.9996 x_0=500000|^|^|^|-96 28.42 -89.99 49.38|
3746|NAD83(HARN) / UTM zone 16N|tmerc en lon_0=-87 k_0=0.9996 x_0=500000|^|^|^|-90 28.85 -83.99 48.32|
3747|NAD83(HARN) / UTM zone 17N|tmerc en lon_0=-81 k_0=0.9996 x_0=500000|^|^|^|-84.01 24.41 -78 46.13|
3748|NAD83(HARN) / UTM zone 18N|tmerc en lon_0=-75 k_0=0.9996 x_0=500000|^|^|^|-78 33.84 -72 45.03|
3749|NAD83(HARN) / UTM zone 19N|tmerc en lon_0=-69 k_0=0.9996 x_0=500000|^|^|^|-72 40.96 -66.91 47.47|
3750|NAD83(HARN) / UTM zone 4N|tmerc en lon_0=-159 k_0=0.9996 x_0=500000|^|^|^|-160.3 19.51 -155.99 22.29|
3751|NAD83(HARN) / UTM zone 5N|tmerc en lon_0=-153 k_0=0.9996 x_0=500000|^|^|^|-156 18.87 -154.74 20.86|
3752|WGS 84 / Mercator 41|!its method is Mercator (variant A)
3753|NAD83(HARN) / Ohio North (ftUS)|lcc en lat_0=39.666666666667 lon_0=-82.5 lat_1=40.433333333333 lat_2=41.7 x_0=600000|4152|6378137 298.257222101|US survey foot=0.30480060960122|-84.81 40.1 -80.51 42.33|
3754|NAD83(HARN) / Ohio South (ftUS)|lcc en lat_0=38 lon_0=-82.5 lat_1=38.733333333333 lat_2=40.033333333333 x_0=600000|^|^|^|-84.83 38.4 -80.7 40.36|
3755|NAD83(HARN) / Wyoming East (ftUS)|tmerc en lat_0=40.5 lon_0=-105.16666666667 k_0=0.9999375 x_0=200000.00001016|^|^|^|-106.33 40.99 -104.05 45.01|
3756|NAD83(HARN) / Wyoming East Central (ftUS)|tmerc en lat_0=40.5 lon_0=-107.33333333333 k_0=0.9999375 x_0=399999.99998984 y_0=99999.99998984|^|^|^|-108.63 40.99 -106 45.01|
3757|NAD83(HARN) / Wyoming West Central (ftUS)|tmerc en lat_0=40.5 lon_0=-108.75 k_0=0.9999375 x_0=600000|^|^|^|-111.06 40.99 -107.5 45.01|
3758|NAD83(HARN) / Wyoming West (ftUS)|tmerc en lat_0=40.5 lon_0=-110.08333333333 k_0=0.9999375 x_0=800000.00001016 y_0=99999.99998984|^|^|^|-111.06 40.99 -109.04 44.67|
3759|NAD83 / Hawaii zone 3 (ftUS)|tmerc en lat_0=21.166666666667 lon_0=-158 k_0=0.99999 x_0=500000.00001016|4269|^|^|-158.33 21.2 -157.61 21.75|
3760|NAD83(HARN) / Hawaii zone 3 (ftUS)|^|4152|^|^|^|
3761|NAD83(CSRS) / UTM zone 22N|tmerc en lon_0=-51 k_0=0.9996 x_0=500000|4617|^|metre=1|-54 39.5 -47.99 57.65|
3762|WGS 84 / South Georgia Lambert|lcc en lat_0=-55 lon_0=-37 lat_1=-54.75 lat_2=-54|4326|6378137 298.257223563|^|-38.08 -54.95 -35.74 -53.93|
3763|ETRS89 / Portugal TM06|tmerc en lat_0=39.668258333333 lon_0=-8.1331083333333|4258|6378137 298.257222101|^|-9.56 36.95 -6.19 42.16|
3764|NZGD2000 / Chatham Island Circuit 2000|tmerc en lat_0=-44 lon_0=-176.5 x_0=400000 y_0=800000|4167|^|^|-177.25 -44.64 -175.54 -43.3|
3765|HTRS96 / Croatia TM|tmerc en lon_0=16.5 k_0=0.9999 x_0=500000|4761|^|^|13.43 42.34 19.43 46.54|
3766|HTRS96 / Croatia LCC|lcc en lon_0=16.5 lat_1=43.083333333333 lat_2=45.916666666667|^|^|^|13 41.62 19.43 46.54|
3767|HTRS96 / UTM zone 33N|tmerc en lon_0=15 k_0=0.9996 x_0=500000|^|^|^|13 41.63 18 46.54|
3768|HTRS96 / UTM zone 34N|tmerc en lon_0=21 k_0=0.9996 x_0=500000|^|^|^|18 41.62 19.43 45.92|
3769|Bermuda 1957 / UTM zone 20N|tmerc en lon_0=-63 k_0=0.9996 x_0=500000|4216|6378206.4 294.9786982139|^|-64.89 32.21 -64.61 32.43|
3770|BDA2000 / Bermuda 2000 National Grid|tmerc en lat_0=32 lon_0=-64.75 x_0=550000 y_0=100000|4762|6378137 298.257223563|^|-68.83 28.91 -60.7 35.73|
3771|NAD27 / Alberta 3TM ref merid 111 W|tmerc en lon_0=-111 k_0=0.9999|4267|6378206.4 294.9786982139|^|-112.5 48.99 -109.98 60|
3772|NAD27 / Alberta 3TM ref merid 114 W|tmerc en lon_0=-114 k_0=0.9999|^|^|^|-115.5 48.99 -112.5 60|
3773|NAD27 / Alberta 3TM ref merid 117 W|tmerc en lon_0=-117 k_0=0.9999|^|^|^|-118.5 50.77 -115.5 60|
3774|NAD27 / Alberta 3TM ref merid 120 W|tmerc en lon_0=-120 k_0=0.9999|^|^|^|-120 52.88 -118.5 60|
3775|NAD83 / Alberta 3TM ref merid 111 W|tmerc en lon_0=-111 k_0=0.9999|4269|6378137 298.257222101|^|-112.5 48.99 -109.98 60|
3776|NAD83 / Alberta 3TM ref merid 114 W|tmerc en lon_0=-114 k_0=0.9999|^|^|^|-115.5 48.99 -112.5 60|
3777|NAD83 / Alberta 3TM ref merid 117 W|tmerc en lon_0=-117 k_0=0.9999|^|^|^|-118.5 50.77 -115.5 60|
3778|NAD83 / Alberta 3TM ref merid 120 W|tmerc en lon_0=-120 k_0=0.9999|^|^|^|-120 52.88 -118.5 60|
3779|NAD83(CSRS) / Alberta 3TM ref merid 111 W|tmerc en lon_0=-111 k_0=0.9999|4617|^|^|-112.5 48.99 -109.98 60|
3780|NAD83(CSRS) / Alberta 3TM ref merid 114 W|tmerc en lon_0=-114 k_0=0.9999|^|^|^|-115.5 48.99 -112.5 60|
3781|NAD83(CSRS) / Alberta 3TM ref merid 117 W|tmerc en lon_0=-117 k_0=0.9999|^|^|^|-118.5 50.77 -115.5 60|
3782|NAD83(CSRS) / Alberta 3TM ref merid 120 W|tmerc en lon_0=-120 k_0=0.9999|^|^|^|-120 52.88 -118.5 60|
3783|Pitcairn 2006 / Pitcairn TM 2006|tmerc en lat_0=-25.068552611111 lon_0=-130.11296711111 x_0=14200 y_0=15500|4763|6378137 298.257223563|^|-130.16 -25.14 -130.01 -25|
3784|Pitcairn 1967 / UTM zone 9S|tmerc en lon_0=-129 k_0=0.9996 x_0=500000 y_0=10000000|4729|6378388 297|^|^|
3785||=3857
3786|World Equidistant Cylindrical (Sphere)|eqc en|?4047|6371007 0|metre=1|-180 -90 180 90|
3787|MGI / Slovene National Grid|tmerc en lon_0=15 k_0=0.9999 x_0=500000 y_0=-5000000|3906|6377397.155 299.1528128|^|13.38 45.42 16.61 46.88|
3788|NZGD2000 / Auckland Islands TM 2000|tmerc en lon_0=166 x_0=3500000 y_0=10000000|4167|6378137 298.257222101|^|165.55 -51.13 166.93 -47.8|
3789|NZGD2000 / Campbell Island TM 2000|tmerc en lon_0=169 x_0=3500000 y_0=10000000|^|^|^|168.65 -52.83 169.6 -52.26|
3790|NZGD2000 / Antipodes Islands TM 2000|tmerc en lon_0=179 x_0=3500000 y_0=10000000|^|^|^|178.4 -49.92 179.37 -47.54|
3791|NZGD2000 / Raoul Island TM 2000|tmerc en lon_0=-178 x_0=3500000 y_0=10000000|^|^|^|-179.07 -31.56 -177.62 -29.03|
3793|NZGD2000 / Chatham Islands TM 2000|tmerc en lon_0=-176.5 x_0=3500000 y_0=10000000|^|^|^|-177.25 -44.64 -175.54 -43.3|
3794|Slovenia 1996 / Slovene National Grid|tmerc en lon_0=15 k_0=0.9999 x_0=500000 y_0=-5000000|4765|^|^|13.38 45.42 16.61 46.88|
3795|NAD27 / Cuba Norte|lcc en lat_0=22.35 lon_0=-81 lat_1=21.7 lat_2=23 x_0=500000 y_0=280296.016|4267|6378206.4 294.9786982139|^|-85.01 21.38 -76.91 23.25|
3796|NAD27 / Cuba Sur|lcc en lat_0=20.716666666667 lon_0=-76.833333333333 lat_1=20.133333333333 lat_2=21.3 x_0=500000 y_0=229126.939|^|^|^|-78.69 19.77 -74.07 21.5|
3797|NAD27 / MTQ Lambert|lcc en lat_0=44 lon_0=-70 lat_1=46 lat_2=50 x_0=800000|^|^|^|-79.85 44.99 -57.1 62.62|
3798|NAD83 / MTQ Lambert|^|4269|6378137 298.257222101|^|^|
3799|NAD83(CSRS) / MTQ Lambert|^|4617|^|^|^|
3800|NAD27 / Alberta 3TM ref merid 120 W|tmerc en lon_0=-120 k_0=0.9999|4267|6378206.4 294.9786982139|^|-120 52.88 -118.5 60|
3801|NAD83 / Alberta 3TM ref merid 120 W|^|4269|6378137 298.257222101|^|^|
3802|NAD83(CSRS) / Alberta 3TM ref merid 120 W|^|4617|^|^|^|
3812|ETRS89 / Belgian Lambert 2008|lcc en lat_0=50.797815 lon_0=4.3592158333333 lat_1=49.833333333333 lat_2=51.166666666667 x_0=649328 y_0=665262|4258|^|^|2.5 49.5 6.4 51.51|
3814|NAD83 / Mississippi TM|tmerc en lat_0=32.5 lon_0=-89.75 k_0=0.9998335 x_0=500000 y_0=1300000|4269|^|^|-91.65 30.01 -88.09 35.01|
3815|NAD83(HARN) / Mississippi TM|^|4152|^|^|^|
3816|NAD83(NSRS2007) / Mississippi TM|^|4759|^|^|^|
3819|HD1909|longlat en|3819|6377397.155 299.1528128|degree=1|16.11 45.74 22.9 48.58|
3821|TWD67|^|3821|6378160 298.25|^|119.25 21.87 122.06 25.34|
3822|TWD97|!it is geocentric
3823|^|longlat en|3824|6378137 298.257222101|degree=1|114.32 17.36 123.61 26.96|115800
3824|^|^|^|^|^|^|
3825|TWD97 / TM2 zone 119|tmerc en lon_0=119 k_0=0.9999 x_0=250000|^|^|metre=1|118 18.63 120 24.65|
3826|TWD97 / TM2 zone 121|tmerc en lon_0=121 k_0=0.9999 x_0=250000|^|^|^|119.99 20.41 122.06 26.72|
3827|TWD67 / TM2 zone 119|tmerc en lon_0=119 k_0=0.9999 x_0=250000|3821|6378160 298.25|^|119.25 23.13 119.78 23.82|
3828|TWD67 / TM2 zone 121|tmerc en lon_0=121 k_0=0.9999 x_0=250000|^|^|^|119.99 21.87 122.06 25.34|
3829|Hu Tzu Shan 1950 / UTM zone 51N|tmerc en lon_0=123 k_0=0.9996 x_0=500000|4236|6378388 297|^|119.25 21.87 122.06 25.34|
3832|WGS 84 / PDC Mercator|merc en lon_0=150|4326|6378137 298.257223563|^|98.69 -60 -68 66.67|
3833|Pulkovo 1942(58) / Gauss-Kruger zone 2|tmerc en lon_0=9 x_0=2500000|4179|6378245 298.3|^|9.92 50.2 12 54.23|
3834|Pulkovo 1942(83) / Gauss-Kruger zone 2|^|4178|^|^|^|
3835|Pulkovo 1942(83) / Gauss-Kruger zone 3|tmerc en lon_0=15 x_0=3500000|^|^|^|12 45.78 18.01 54.74|
3836|Pulkovo 1942(83) / Gauss-Kruger zone 4|tmerc en lon_0=21 x_0=4500000|^|^|^|18 45.74 22.9 50.06|
3837|Pulkovo 1942(58) / 3-degree Gauss-Kruger zone 3|tmerc en lon_0=9 x_0=3500000|4179|^|^|9.92 50.35 10.5 51.56|
3838|Pulkovo 1942(58) / 3-degree Gauss-Kruger zone 4|tmerc en lon_0=12 x_0=4500000|^|^|^|10.5 48.97 13.5 54.74|
3839|Pulkovo 1942(58) / 3-degree Gauss-Kruger zone 9|tmerc en lon_0=27 x_0=9500000|^|^|^|25.5 41.28 28.5 48.27|
3840|Pulkovo 1942(58) / 3-degree Gauss-Kruger zone 10|tmerc en lon_0=30 x_0=10500000|^|^|^|28.5 43.34 29.74 45.44|
3841|Pulkovo 1942(83) / 3-degree Gauss-Kruger zone 6|tmerc en lon_0=18 x_0=6500000|4178|^|^|16.5 45.74 19.5 50.45|
3842|Pulkovo 1942(83) / 3-degree Gauss-Kruger zone 7|^|^|^|^|19.5 46.1 22.5 49.59|
3843|Pulkovo 1942(83) / 3-degree Gauss-Kruger zone 8|^|^|^|^|22.5 47.76 22.9 49.1|
3844|Pulkovo 1942(58) / Stereo70|sterea en lat_0=46 lon_0=25 k_0=0.99975 x_0=500000 y_0=500000|4179|^|^|20.26 43.44 31.41 48.27|
3845|SWEREF99 / RT90 7.5 gon V emulation|tmerc en lon_0=11.30625 k_0=1.000006 x_0=1500025.141 y_0=-667.282|4619|6378137 298.257222101|^|10.93 57.29 12.91 59.73|
3846|SWEREF99 / RT90 5 gon V emulation|tmerc en lon_0=13.556266666667 k_0=1.0000058 x_0=1500044.695 y_0=-667.13|^|^|^|11.81 55.28 15.44 64.39|
3847|SWEREF99 / RT90 2.5 gon V emulation|tmerc en lon_0=15.806284529444 k_0=1.00000561024 x_0=1500064.274 y_0=-667.711|^|^|^|13.66 55.95 17.73 67.18|
3848|SWEREF99 / RT90 0 gon emulation|tmerc en lon_0=18.0563 k_0=1.0000054 x_0=1500083.521 y_0=-668.844|^|^|^|16.08 56.86 20.22 68.54|
3849|SWEREF99 / RT90 2.5 gon O emulation|tmerc en lon_0=20.306316666667 k_0=1.0000052 x_0=1500102.765 y_0=-670.706|^|^|^|18.4 63.37 22.2 69.07|
3850|SWEREF99 / RT90 5 gon O emulation|tmerc en lon_0=22.556333333333 k_0=1.0000049 x_0=1500121.846 y_0=-672.557|^|^|^|21.34 65.24 24.17 68.58|
3851|NZGD2000 / NZCS2000|lcc en lat_0=-41 lon_0=173 lat_1=-44.5 lat_2=-37.5 x_0=3000000 y_0=7000000|4167|^|^|160.6 -55.95 -171.2 -25.88|
3852|RSRGD2000 / DGLC2000|lcc en lat_0=-90 lon_0=157 lat_1=-79.333333333333 lat_2=-76.666666666667 x_0=500000|4764|^|^|145 -81 169 -76|
3854|County ST74|tmerc en lon_0=18.05787 k_0=0.99999506 x_0=100182.7406 y_0=-6500620.1207|4619|^|^|17.25 58.69 19.61 60.27|
3857|WGS 84 / Pseudo-Mercator|merc en R=6378137|4326|6378137 298.257223563|^|-180 -85.06 180 85.06|
3873|ETRS89 / GK19FIN|tmerc en lon_0=19 x_0=19500000|4258|6378137 298.257222101|^|19.24 60.08 19.5 60.34|
3874|ETRS89 / GK20FIN|tmerc en lon_0=20 x_0=20500000|^|^|^|19.5 59.92 20.5 60.48|
3875|ETRS89 / GK21FIN|tmerc en lon_0=21 x_0=21500000|^|^|^|20.5 59.84 21.5 69.33|
3876|ETRS89 / GK22FIN|tmerc en lon_0=22 x_0=22500000|^|^|^|21.5 59.76 22.5 69.31|
3877|ETRS89 / GK23FIN|tmerc en lon_0=23 x_0=23500000|^|^|^|22.5 59.75 23.5 68.74|
3878|ETRS89 / GK24FIN|tmerc en lon_0=24 x_0=24500000|^|^|^|23.5 59.86 24.5 68.84|
3879|ETRS89 / GK25FIN|tmerc en lon_0=25 x_0=25500000|^|^|^|24.5 59.94 25.5 68.9|
3880|ETRS89 / GK26FIN|tmerc en lon_0=26 x_0=26500000|^|^|^|25.5 60.18 26.5 69.94|
3881|ETRS89 / GK27FIN|tmerc en lon_0=27 x_0=27500000|^|^|^|26.5 60.36 27.5 70.05|
3882|ETRS89 / GK28FIN|tmerc en lon_0=28 x_0=28500000|^|^|^|27.5 60.42 28.5 70.09|
3883|ETRS89 / GK29FIN|tmerc en lon_0=29 x_0=29500000|^|^|^|28.5 60.94 29.5 69.81|
3884|ETRS89 / GK30FIN|tmerc en lon_0=30 x_0=30500000|^|^|^|29.5 61.43 30.5 67.98|
3885|ETRS89 / GK31FIN|tmerc en lon_0=31 x_0=31500000|^|^|^|30.5 62.08 31.59 64.27|
3887|IGRS|!it is geocentric
3888|^|longlat en|3889|6378137 298.257222101|degree=1|38.79 29.06 48.75 37.39|115725
3889|^|^|^|^|^|^|
3890|IGRS / UTM zone 37N|tmerc en lon_0=39 k_0=0.9996 x_0=500000|^|^|metre=1|38.79 31.14 42 36.75|
3891|IGRS / UTM zone 38N|tmerc en lon_0=45 k_0=0.9996 x_0=500000|^|^|^|42 29.06 48 37.39|
3892|IGRS / UTM zone 39N|tmerc en lon_0=51 k_0=0.9996 x_0=500000|^|^|^|48 29.6 48.75 31|
3893|ED50 / Iraq National Grid|tmerc en lat_0=29.026268333333 lon_0=46.5 k_0=0.9994 x_0=800000|4230|6378388 297|^|38.79 29.06 48.61 37.39|
3901|KKJ / Finland Uniform Coordinate System + N60 height|=2393 5717
3902|ETRS89 / TM35FIN(N,E) + N60 height|=5048 5717
3903|ETRS89 / TM35FIN(N,E) + N2000 height|=5048 3900
3906|MGI 1901|longlat en|3906|6377397.155 299.1528128|degree=1|13.38 40.85 23.04 46.88|
3907|MGI 1901 / Balkans zone 5|tmerc en lon_0=15 k_0=0.9999 x_0=5500000|^|^|metre=1|13.38 42.95 16.5 46.88|
3908|MGI 1901 / Balkans zone 6|tmerc en lon_0=18 k_0=0.9999 x_0=6500000|^|^|^|16.5 41.79 19.51 46.55|
3909|MGI 1901 / Balkans zone 7|tmerc en lon_0=21 k_0=0.9999 x_0=7500000|^|^|^|19.5 41.85 22.51 46.19|
3910|MGI 1901 / Balkans zone 8|tmerc en lon_0=24 k_0=0.9999 x_0=8500000|^|^|^|22.5 41.11 23.04 44.7|
3911|MGI 1901 / Slovenia Grid|tmerc en lon_0=15 k_0=0.9999 x_0=500000|^|^|^|13.38 45.42 16.61 46.88|
3912|MGI 1901 / Slovene National Grid|tmerc en lon_0=15 k_0=0.9999 x_0=500000 y_0=-5000000|^|^|^|^|
3920|Puerto Rico / UTM zone 20N|tmerc en lon_0=-63 k_0=0.9996 x_0=500000|4139|6378206.4 294.9786982139|^|-64.88 18.28 -64.25 18.78|
3942|RGF93 v1 / CC42|lcc en lat_0=42 lon_0=3 lat_1=41.25 lat_2=42.75 x_0=1700000 y_0=1200000|4171|6378137 298.257222101|^|-1.06 41.31 9.63 43.07|
3943|RGF93 v1 / CC43|lcc en lat_0=43 lon_0=3 lat_1=42.25 lat_2=43.75 x_0=1700000 y_0=2200000|^|^|^|-1.79 42.33 7.65 44.01|
3944|RGF93 v1 / CC44|lcc en lat_0=44 lon_0=3 lat_1=43.25 lat_2=44.75 x_0=1700000 y_0=3200000|^|^|^|-1.79 42.92 7.71 45|
3945|RGF93 v1 / CC45|lcc en lat_0=45 lon_0=3 lat_1=44.25 lat_2=45.75 x_0=1700000 y_0=4200000|^|^|^|-1.46 44 7.71 46|
3946|RGF93 v1 / CC46|lcc en lat_0=46 lon_0=3 lat_1=45.25 lat_2=46.75 x_0=1700000 y_0=5200000|^|^|^|-2.21 45 7.16 47|
3947|RGF93 v1 / CC47|lcc en lat_0=47 lon_0=3 lat_1=46.25 lat_2=47.75 x_0=1700000 y_0=6200000|^|^|^|-4.77 46 7.63 48|
3948|RGF93 v1 / CC48|lcc en lat_0=48 lon_0=3 lat_1=47.25 lat_2=48.75 x_0=1700000 y_0=7200000|^|^|^|-4.87 47 8.23 49|
3949|RGF93 v1 / CC49|lcc en lat_0=49 lon_0=3 lat_1=48.25 lat_2=49.75 x_0=1700000 y_0=8200000|^|^|^|-4.87 48 8.23 50|
3950|RGF93 v1 / CC50|lcc en lat_0=50 lon_0=3 lat_1=49.25 lat_2=50.75 x_0=1700000 y_0=9200000|^|^|^|-2.03 49 8.08 51.14|
3968|NAD83 / Virginia Lambert|lcc en lat_0=36 lon_0=-79.5 lat_1=37 lat_2=39.5|4269|^|^|-83.68 36.54 -75.31 39.46|
3969|NAD83(HARN) / Virginia Lambert|^|4152|^|^|^|
3970|NAD83(NSRS2007) / Virginia Lambert|^|4759|^|^|^|
3973|WGS 84 / NSIDC EASE-Grid North|!its method is Lambert Azimuthal Equal Area (Spherical)
3974|WGS 84 / NSIDC EASE-Grid South|^
3975|WGS 84 / NSIDC EASE-Grid Global|!its method is Lambert Cylindrical Equal Area (Spherical)
3976|WGS 84 / NSIDC Sea Ice Polar Stereographic South|stere en lat_0=-90 lat_ts=-70|4326|6378137 298.257223563|metre=1|-180 -90 180 -60|
3978|NAD83 / Canada Atlas Lambert|lcc en lat_0=49 lon_0=-95 lat_1=49 lat_2=77|4269|6378137 298.257222101|^|-141.01 38.21 -40.73 86.46|
3979|NAD83(CSRS) / Canada Atlas Lambert|^|4617|^|^|^|
3985|Katanga 1955 / Katanga Lambert|lcc en lat_0=9 lon_0=26 lat_1=-11.5 lat_2=-6.5 x_0=500000 y_0=500000|4695|6378206.4 294.9786982139|^|21.74 -13.46 30.78 -4.99|
3986|Katanga 1955 / Katanga Gauss zone A|tmerc en lat_0=-9 lon_0=30 x_0=200000 y_0=500000|^|^|^|28.5 -13.46 30.78 -4.99|
3987|Katanga 1955 / Katanga Gauss zone B|tmerc en lat_0=-9 lon_0=28 x_0=200000 y_0=500000|^|^|^|26.5 -13.44 29.5 -4.99|
3988|Katanga 1955 / Katanga Gauss zone C|tmerc en lat_0=-9 lon_0=26 x_0=200000 y_0=500000|^|^|^|24.5 -12.08 27.5 -4.99|
3989|Katanga 1955 / Katanga Gauss zone D|tmerc en lat_0=-9 lon_0=24 x_0=200000 y_0=500000|^|^|^|21.74 -11.72 25.51 -6.32|
3991|Puerto Rico State Plane CS of 1927|lcc en lat_0=17.833333333333 lon_0=-66.433333333333 lat_1=18.033333333333 lat_2=18.433333333333 x_0=152400.30480061|4139|^|US survey foot=0.30480060960122|-67.97 17.87 -65.19 18.57|
3992|Puerto Rico / St. Croix|lcc en lat_0=17.833333333333 lon_0=-66.433333333333 lat_1=18.033333333333 lat_2=18.433333333333 x_0=152400.30480061 y_0=30480.060960122|^|^|^|-65.09 17.62 -64.51 18.44|
3993|Guam 1963 / Guam SPCS|!its method is Guam Projection
3994|WGS 84 / Mercator 41|merc en lat_ts=-41 lon_0=100|4326|6378137 298.257223563|metre=1|155 -60 -169.99 -25|
3995|WGS 84 / Arctic Polar Stereographic|stere en lat_0=90 lat_ts=71|^|^|^|-180 60 180 90|
3996|WGS 84 / IBCAO Polar Stereographic|stere en lat_0=90 lat_ts=75|^|^|^|^|
3997|WGS 84 / Dubai Local TM|tmerc en lon_0=55.333333333333 x_0=500000|^|^|^|54.84 24.85 55.55 25.34|
4000|MOLDREF99|!it is geocentric
4001|Unknown datum based upon the Airy 1830 ellipsoid|longlat en|?4001|6377563.396 299.3249646|degree=1|-180 -90 180 90|
4002|Unknown datum based upon the Airy Modified 1849 ellipsoid|^|?4002|6377340.189 299.3249646|^|^|
4003|Unknown datum based upon the Australian National Spheroid|^|?4003|6378160 298.25|^|^|
4004|Unknown datum based upon the Bessel 1841 ellipsoid|^|?4004|6377397.155 299.1528128|^|^|
4005|Unknown datum based upon the Bessel Modified ellipsoid|^|?4005|6377492.018 299.1528128|^|^|
4006|Unknown datum based upon the Bessel Namibia ellipsoid|^|?4006|6377483.8652804 299.1528128|^|^|
4007|Unknown datum based upon the Clarke 1858 ellipsoid|^|?4007|6378293.6452088 294.26067636926|^|^|
4008|Unknown datum based upon the Clarke 1866 ellipsoid|^|?4008|6378206.4 294.9786982139|^|^|
4009|Unknown datum based upon the Clarke 1866 Michigan ellipsoid|^|?4009|6378450.0475489 294.97869716468|^|^|
4010|Unknown datum based upon the Clarke 1880 (Benoit) ellipsoid|^|?4010|6378300.789 293.46631553898|^|^|
4011|Unknown datum based upon the Clarke 1880 (IGN) ellipsoid|^|?4011|6378249.2 293.46602129363|^|^|
4012|Unknown datum based upon the Clarke 1880 (RGS) ellipsoid|^|?4012|6378249.145 293.465|^|^|
4013|Unknown datum based upon the Clarke 1880 (Arc) ellipsoid|^|?4013|6378249.145 293.4663077|^|^|
4014|Unknown datum based upon the Clarke 1880 (SGA 1922) ellipsoid|^|?4014|6378249.2 293.46598|^|^|
4015|Unknown datum based upon the Everest 1830 (1937 Adjustment) ellipsoid|^|?4015|6377276.345 300.8017|^|^|
4016|Unknown datum based upon the Everest 1830 (1967 Definition) ellipsoid|^|?4016|6377298.556 300.8017|^|^|
4017|MOLDREF99|^|4023|6378137 298.257222101|^|26.63 45.44 30.13 48.47|115752
4018|Unknown datum based upon the Everest 1830 Modified ellipsoid|^|?4018|6377304.063 300.8017|^|-180 -90 180 90|
4019|Unknown datum based upon the GRS 1980 ellipsoid|^|?4019|6378137 298.257222101|^|^|
4020|Unknown datum based upon the Helmert 1906 ellipsoid|^|?4020|6378200 298.3|^|^|
4021|Unknown datum based upon the Indonesian National Spheroid|^|?4021|6378160 298.247|^|^|
4022|Unknown datum based upon the International 1924 ellipsoid|^|?4022|6378388 297|^|^|
4023|MOLDREF99|^|4023|6378137 298.257222101|^|26.63 45.44 30.13 48.47|
4024|Unknown datum based upon the Krassowsky 1940 ellipsoid|^|?4024|6378245 298.3|^|-180 -90 180 90|
4025|Unknown datum based upon the NWL 9D ellipsoid|^|?4025|6378145 298.25|^|^|
4026|MOLDREF99 / Moldova TM|tmerc en lon_0=28.4 k_0=0.99994 x_0=200000 y_0=-5000000|4023|6378137 298.257222101|metre=1|26.63 45.44 30.13 48.47|
4027|Unknown datum based upon the Plessis 1817 ellipsoid|longlat en|?4027|6376523 308.64|degree=1|-180 -90 180 90|
4028|Unknown datum based upon the Struve 1860 ellipsoid|^|?4028|6378298.3 294.73|^|^|
4029|Unknown datum based upon the War Office ellipsoid|^|?4029|6378300 296|^|^|
4030|Unknown datum based upon the WGS 84 ellipsoid|^|?4030|6378137 298.257223563|^|^|
4031|Unknown datum based upon the GEM 10C ellipsoid|^|?4031|^|^|^|
4032|Unknown datum based upon the OSU86F ellipsoid|^|?4032|6378136.2 298.257223563|^|^|
4033|Unknown datum based upon the OSU91A ellipsoid|^|?4033|6378136.3 298.257223563|^|^|
4034|Unknown datum based upon the Clarke 1880 ellipsoid|^|?4034|6378249.144808 293.46630765564|^|^|
4035|Unknown datum based upon the Authalic Sphere|^|?4035|6371000 0|^|^|
4036|Unknown datum based upon the GRS 1967 ellipsoid|^|?4036|6378160 298.247167427|^|^|
4037|WGS 84 / TMzn35N|tmerc en lon_0=27 k_0=0.9996 x_0=500000|4326|6378137 298.257223563|metre=1|26.63 45.44 30 48.47|
4038|WGS 84 / TMzn36N|tmerc en lon_0=33 k_0=0.9996 x_0=500000|^|^|^|30 46.37 30.13 46.47|
4039|RGRDC 2005|!it is geocentric
4040|^|longlat en|4046|6378137 298.257222101|degree=1|11.79 -13.46 29.81 -3.41|115785
4041|Unknown datum based upon the Average Terrestrial System 1977 ellipsoid|^|?4041|6378135 298.257|^|-180 -90 180 90|
4042|Unknown datum based upon the Everest (1830 Definition) ellipsoid|^|?4042|6377299.3655954 300.80172554335|^|^|
4043|Unknown datum based upon the WGS 72 ellipsoid|^|?4043|6378135 298.26|^|^|
4044|Unknown datum based upon the Everest 1830 (1962 Definition) ellipsoid|^|?4044|6377301.243 300.8017255|^|^|
4045|Unknown datum based upon the Everest 1830 (1975 Definition) ellipsoid|^|?4045|6377299.151 300.8017255|^|^|
4046|RGRDC 2005|^|4046|6378137 298.257222101|^|11.79 -13.46 29.81 -3.41|
4047|Unspecified datum based upon the GRS 1980 Authalic Sphere|^|?4047|6371007 0|^|-180 -90 180 90|
4048|RGRDC 2005 / Congo TM zone 12|tmerc en lon_0=12 k_0=0.9999 x_0=500000 y_0=10000000|4046|6378137 298.257222101|metre=1|11.79 -6.04 13 -4.67|
4049|RGRDC 2005 / Congo TM zone 14|tmerc en lon_0=14 k_0=0.9999 x_0=500000 y_0=10000000|^|^|^|13 -5.91 15.01 -4.28|
4050|RGRDC 2005 / Congo TM zone 16|tmerc en lon_0=16 k_0=0.9999 x_0=500000 y_0=10000000|^|^|^|15 -7.31 17 -3.41|
4051|RGRDC 2005 / Congo TM zone 18|tmerc en lon_0=18 k_0=0.9999 x_0=500000 y_0=10000000|^|^|^|17 -8.11 19 -3.43|
4052|Unspecified datum based upon the Clarke 1866 Authalic Sphere|longlat en|?4052|6370997 0|degree=1|-180 -90 180 90|
4053|Unspecified datum based upon the International 1924 Authalic Sphere|^|?4053|6371228 0|^|^|
4054|Unspecified datum based upon the Hughes 1980 ellipsoid|^|10345|6378273 298.27941112306|^|^|
4055|Popular Visualisation CRS|^|4055|6378137 0|^|^|
4056|RGRDC 2005 / Congo TM zone 20|tmerc en lon_0=20 k_0=0.9999 x_0=500000 y_0=10000000|4046|6378137 298.257222101|metre=1|19 -8 21 -3.77|
4057|RGRDC 2005 / Congo TM zone 22|tmerc en lon_0=22 k_0=0.9999 x_0=500000 y_0=10000000|^|^|^|21 -11.24 23.01 -4.18|
4058|RGRDC 2005 / Congo TM zone 24|tmerc en lon_0=24 k_0=0.9999 x_0=500000 y_0=10000000|^|^|^|23 -11.47 25 -4.58|
4059|RGRDC 2005 / Congo TM zone 26|tmerc en lon_0=26 k_0=0.9999 x_0=500000 y_0=10000000|^|^|^|25 -11.99 27 -4.99|
4060|RGRDC 2005 / Congo TM zone 28|tmerc en lon_0=28 k_0=0.9999 x_0=500000 y_0=10000000|^|^|^|27 -13.39 29 -6.43|
4061|RGRDC 2005 / UTM zone 33S|tmerc en lon_0=15 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|12 -8.11 18.01 -3.41|
4062|RGRDC 2005 / UTM zone 34S|tmerc en lon_0=21 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|18 -11.24 24 -3.57|
4063|RGRDC 2005 / UTM zone 35S|tmerc en lon_0=27 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|24 -13.46 29.81 -4.79|
4071|Chua / UTM zone 23S|tmerc en lon_0=-45 k_0=0.9996 x_0=500000 y_0=10000000|4224|6378388 297|^|-48.1 -15.94 -47.1 -15.37|
4073|SREF98|!it is geocentric
4074|^|longlat en|4075|6378137 298.257222101|degree=1|18.81 42.23 23.01 46.19|115795
4075|^|^|^|^|^|^|
4079|REGCAN95|!it is geocentric
4080|^|longlat en|4081|6378137 298.257222101|degree=1|-21.93 24.6 -11.75 32.76|115775
4081|^|^|^|^|^|^|
4082|REGCAN95 / UTM zone 27N|tmerc en lon_0=-21 k_0=0.9996 x_0=500000|^|^|metre=1|-21.93 24.6 -18 31.19|
4083|REGCAN95 / UTM zone 28N|tmerc en lon_0=-15 k_0=0.9996 x_0=500000|^|^|^|-18 25.25 -11.75 32.76|
4087|WGS 84 / World Equidistant Cylindrical|eqc en|4326|6378137 298.257223563|^|-180 -90 180 90|
4088|World Equidistant Cylindrical (Sphere)|^|?4047|6371007 0|^|^|
4093|ETRS89 / DKTM1|tmerc en lon_0=9 k_0=0.99998 x_0=200000 y_0=-5000000|4258|6378137 298.257222101|^|8 54.8 10 57.64|
4094|ETRS89 / DKTM2|tmerc en lon_0=10 k_0=0.99998 x_0=400000 y_0=-5000000|^|^|^|9 54.67 11.29 57.8|
4095|ETRS89 / DKTM3|tmerc en lon_0=11.75 k_0=0.99998 x_0=600000 y_0=-5000000|^|^|^|10.79 54.51 12.69 56.79|
4096|ETRS89 / DKTM4|tmerc en lon_0=15 x_0=800000 y_0=-5000000|^|^|^|14.59 54.94 15.25 55.38|
4097|ETRS89 / DKTM1 + DVR90 height|=4093 5799
4098|ETRS89 / DKTM2 + DVR90 height|=4094 5799
4099|ETRS89 / DKTM3 + DVR90 height|=4095 5799
4100|ETRS89 / DKTM4 + DVR90 height|=4096 5799
4120|Greek|longlat en|4120|6377397.155 299.1528128|degree=1|19.57 34.88 28.3 41.75|
4121|GGRS87|^|4121|6378137 298.257222101|^|^|
4122|ATS77|^|4122|6378135 298.257|^|-69.05 43.41 -59.73 48.07|
4123|KKJ|^|4123|6378388 297|^|19.24 59.75 31.59 70.09|
4124|RT90|^|4124|6377397.155 299.1528128|^|10.03 54.96 24.17 69.07|
4125|Samboja|^|4125|^|^|116.72 -1.24 117.99 0|
4126|LKS94 (ETRS89)|^|4669|6378137 298.257222101|^|19.02 53.89 26.82 56.45|
4127|Tete|^|4127|6378206.4 294.9786982139|^|30.21 -26.87 40.9 -10.42|
4128|Madzansua|^|4128|^|^|30.21 -17.76 35.37 -14.01|
4129|Observatario|^|4129|^|^|31.29 -26.87 35.65 -19.84|
4130|Moznet|^|4130|6378137 298.257223563|^|30.21 -27.71 43.03 -10.09|
4131|Indian 1960|^|4131|6377276.345 300.8017|^|102.14 7.99 110 23.4|
4132|FD58|^|4132|6378249.145 293.465|^|47.13 26.21 53.61 33.22|
4133|EST92|^|4133|6378137 298.257222101|^|21.74 57.52 28.2 59.75|
4134|PSD93|^|4134|6378249.145 293.465|^|51.99 16.59 59.91 26.58|
4135|Old Hawaiian|^|4135|6378206.4 294.9786982139|^|-160.3 18.87 -154.74 22.29|
4136|St. Lawrence Island|^|4136|^|^|-171.97 62.89 -168.59 63.84|
4137|St. Paul Island|^|4137|^|^|-170.51 57.06 -170.04 57.28|
4138|St. George Island|^|4138|^|^|-169.88 56.49 -169.38 56.67|` as string;
