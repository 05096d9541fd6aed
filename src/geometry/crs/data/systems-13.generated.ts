// Made by scripts/crs/generate.mjs. EPSG Dataset © IOGP; Esri definitions, Apache-2.0; PROJ, MIT.
export default `9988|ITRF2020|!it is geocentric
9989|^|longlat en|9990|6378137 298.257222101|degree=1|-180 -90 180 90|115883
9990|^|^|^|^|^|^|
10158|S34J-IRF|^|10158|6378388 297|^|8 54.67 11.29 57.8|
10160|S34J reconstruction east-orientated|tmerc en lon_0=10.37 x_0=-210327 y_0=-6034310|^|^|metre=1|^|
10175|DoPw22-IRF|longlat en|10175|6378137 298.257222101|degree=1|-4.51 52.45 -3.8 53.01|
10177|IGS20 3D|^|10178|^|^|-180 -90 180 90|115922
10178|IGS20|^|^|^|^|^|
10183|DoPw22 Grid|tmerc en lat_0=52.7 lon_0=-4.15 x_0=64859.6557 y_0=122266.5277|10175|^|metre=1|-4.51 52.45 -3.8 53.01|
10185|ShAb07-IRF|longlat en|10185|^|degree=1|-4.16 52.37 -2.6 52.77|
10188|ShAb07 Grid|tmerc en lat_0=52.6 lon_0=-3.35 x_0=56023.5377 y_0=24567.6764|^|^|metre=1|^|
10191|CNH22-IRF|longlat en|10191|^|degree=1|-4.71 53.02 -2.28 53.46|
10194|CNH22 Grid|lcc en lat_0=53.25 lon_0=-3.5 lat_1=53.1 lat_2=53.4 x_0=212548.8756 y_0=495230.9254|^|^|metre=1|^|
10196|CWS13-IRF|longlat en|10196|^|degree=1|-3.16 52.5 -2.65 53.26|
10199|CWS13 Grid|tmerc en lat_0=52.4 lon_0=-2.9 x_0=199668.0926 y_0=89354.3229|^|^|metre=1|^|
10204|DIBA15-IRF|longlat en|10204|^|degree=1|-1.46 51.57 -1.15 52.11|
10207|DIBA15 Grid|tmerc en lat_0=51.85 lon_0=-1.3 x_0=511622.854 y_0=324737.4633|^|^|metre=1|^|
10209|GWPBS22-IRF|longlat en|10209|^|degree=1|-4.26 51.25 -0.1 52.06|
10212|GWPBS22 Grid|lcc en lat_0=51.65 lon_0=-2.65 lat_1=51.4 lat_2=51.9 x_0=168854.016 y_0=193447.117|^|^|metre=1|^|
10214|GWWAB22-IRF|longlat en|10214|^|degree=1|-3.6 51.35 -3.12 51.81|
10217|GWWAB22 Grid|lcc en lat_0=51.65 lon_0=-2.65 lat_1=51.4 lat_2=51.9 x_0=168854.016 y_0=193447.117|^|^|metre=1|^|
10219|GWWWA22-IRF|longlat en|10219|^|degree=1|-5.16 51.55 -3.6 52.06|
10222|GWWWA22 Grid|lcc en lat_0=51.65 lon_0=-2.65 lat_1=51.4 lat_2=51.9 x_0=168854.016 y_0=193447.117|^|^|metre=1|^|
10224|MALS09-IRF|longlat en|10224|^|degree=1|-2.26 51.45 -0.05 52.91|
10227|MALS09 Grid|tmerc en lat_0=52.2 lon_0=-1.15 x_0=175262.1809 y_0=174688.2508|^|^|metre=1|^|
10229|OxWo08-IRF|longlat en|10229|^|degree=1|-2.31 51.65 -1.15 52.26|
10235|OxWo08 Grid|tmerc en lat_0=51.95 lon_0=-1.7 x_0=134791.6965 y_0=121872.5056|^|^|metre=1|^|
10237|SYC20-IRF|longlat en|10237|^|degree=1|-2.91 52.65 -2.3 53.16|
10240|SYC20 Grid|tmerc en lat_0=52.9 lon_0=-2.6 x_0=110094.4312 y_0=120623.8396|^|^|metre=1|^|
10249|S34S-IRF|longlat en|10249|6378388 297|degree=1|10.79 54.51 12.87 56.79|
10250|S34S reconstruction east-orientated|tmerc en lon_0=10.37 x_0=-210327 y_0=-6034310|^|^|metre=1|^|
10252|S45B-IRF|longlat en|10252|^|degree=1|14.59 54.94 15.25 55.38|
10254|S34B reconstruction east-orientated|tmerc en lat_0=55.11171 lon_0=14.88927 x_0=-50000 y_0=50000|^|^|metre=1|^|
10256|GS-IRF|longlat en|10256|6377019.27 300|degree=1|8 54.51 12.87 57.8|
10260|GSB-IRF|^|10260|^|^|14.59 54.94 15.25 55.38|
10265|KK-IRF|^|10265|^|^|12.23 55.51 12.73 55.82|
10268|Ostenfeld-IRF|^|10268|6377397.155 299.1528128|^|8.37 54.8 10.16 55.47|
10270|Ostenfeld reconstruction|tmerc en lat_0=54.4685 lon_0=9.233|^|^|metre=1|^|
10272|SMITB20-IRF|longlat en|10272|6378137 298.257222101|degree=1|-4.11 50.65 -3.6 50.86|
10275|SMITB20 Grid|tmerc en lat_0=50.75 lon_0=-3.85 x_0=110693.666 y_0=102089.2943|^|^|metre=1|^|
10277|RBEPP12-IRF|longlat en|10277|^|degree=1|-5.63 50.05 -0.85 51.71|
10280|RBEPP12 Grid|lcc en lat_0=50.85 lon_0=-3.25 lat_1=50.3 lat_2=51.45 x_0=372382.8292 y_0=217764.7796|^|^|metre=1|^|
10283|ETRS89 DREF91 2016 3D|longlat en|10284|^|degree=1|3.34 47.27 15.04 55.92|115923
10284|ETRS89 DREF91 2016|^|^|^|^|^|
10285|ETRS89 DREF91 2016 3-degree Gauss-Kruger zone 3|tmerc en lon_0=9 x_0=3500000|^|^|metre=1|8.33 53.36 10.41 53.99|
10286|ETRS89 DREF91 2016 UTM zone 31N (N-zE)|tmerc en lon_0=3 k_0=0.9996 x_0=31500000|^|^|^|3.34 50.97 6.01 55.92|
10287|ETRS89 DREF91 2016 UTM zone 31N (zE-N)|^|^|^|^|^|
10288|ETRS89 DREF91 2016 UTM zone 32N (N-zE)|tmerc en lon_0=9 k_0=0.9996 x_0=32500000|^|^|^|6 47.27 12.01 55.47|
10289|ETRS89 DREF91 2016 UTM zone 32N (zE-N)|^|^|^|^|^|
10290|ETRS89 DREF91 2016 UTM zone 33N (N-zE)|tmerc en lon_0=15 k_0=0.9996 x_0=33500000|^|^|^|11.57 47.46 15.04 55.03|
10291|ETRS89 DREF91 2016 UTM zone 33N (zE-N)|^|^|^|^|^|
10298|RGSH2020 3D|longlat en|10299|^|degree=1|-8.67 18.97 11.99 38.8|115924
10299|RGSH2020|^|^|^|^|^|
10300|RGNC 1991-93 (lon-lat) 3D|^|4749|^|^|156.25 -26.45 174.28 -14.83|115782
10304|LKS-2020 3D|^|10305|^|^|19.06 55.67 28.24 58.09|115925
10305|LKS-2020|^|^|^|^|^|
10306|LKS-2020 Latvia TM|tmerc en lon_0=24 k_0=0.9996 x_0=500000 y_0=-6000000|^|^|metre=1|^|
10307|RGNC 1991-93 (lon-lat)|longlat en|4749|^|degree=1|156.25 -26.45 174.28 -14.83|
10309|RGNC15 3D|^|10310|^|^|^|115927
10310|RGNC15|^|^|^|^|^|
10311|RGNC15 (lon-lat) 3D|^|^|^|^|^|115927
10312|RGNC15 (lon-lat)|^|^|^|^|^|
10314|RGNC15 Lambert New Caledonia 2015|lcc en lat_0=-21.5 lon_0=166 lat_1=-22.333333333333 lat_2=-20.666666666667 x_0=2400000 y_0=2300000|^|^|metre=1|163.54 -22.73 168.19 -19.5|
10315|RGNC15 UTM zone 57S|tmerc en lon_0=159 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|156.25 -26.03 162.01 -15.34|
10316|RGNC15 UTM zone 58S|tmerc en lon_0=165 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|162 -26.45 168 -14.83|
10317|RGNC15 UTM zone 59S|tmerc en lon_0=171 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|168 -25.95 174.28 -19.75|
10327|BH_ETRS89 3D|longlat en|10328|^|degree=1|15.74 42.56 19.62 45.27|115929
10328|BH_ETRS89|^|^|^|^|^|
10329|BH_ETRS89 TM|tmerc en lon_0=18 k_0=0.9999 x_0=500000|^|^|metre=1|^|
10345|Hughes 1980|longlat en|10345|6378273 298.27941112306|degree=1|-180 -90 180 90|
10346|NSIDC Authalic Sphere|^|10346|6371228 0|^|^|
10413|NAD83(CSRS)v8 3D|^|10414|6378137 298.257222101|^|-141.01 38.21 -40.73 86.46|115931
10414|NAD83(CSRS)v8|^|^|^|^|^|
10448|GDA 1994 ALB94|tmerc en lon_0=117.88333333333 k_0=1.0000044 x_0=50000 y_0=4000000|4283|^|metre=1|117.55 -35.21 118.22 -34.75|
10449|GDA 1994 BIO94|tmerc en lon_0=115.25 k_0=1.0000022 x_0=60000 y_0=2600000|^|^|^|114.9 -22.2 115.59 -20.21|
10450|GDA 1994 BRO94|tmerc en lon_0=122.33333333333 k_0=1.00000298 x_0=50000 y_0=2200000|^|^|^|122.08 -18.09 122.62 -16.75|
10451|GDA 1994 BCG94|tmerc en lon_0=115.43333333333 k_0=0.99999592 x_0=50000 y_0=3900000|^|^|^|115.18 -33.75 115.87 -33.4|
10452|GDA 1994 CARN94|tmerc en lon_0=113.66666666667 k_0=0.99999796 x_0=50000 y_0=2950000|^|^|^|113.33 -25.5 114 -23|
10453|GDA 1994 COL94|tmerc en lon_0=115.93333333333 k_0=1.000019 x_0=40000 y_0=4000000|^|^|^|115.73 -34.67 116.4 -33.25|
10454|GDA 1994 ESP94|tmerc en lon_0=121.88333333333 k_0=1.0000055 x_0=50000 y_0=3950000|^|^|^|121.56 -34.5 122.2 -33.33|
10455|GDA 1994 EXM94|tmerc en lon_0=114.06666666667 k_0=1.00000236 x_0=50000 y_0=2650000|^|^|^|113.75 -22.42 114.25 -21.75|
10456|GDA 1994 GCG94|tmerc en lon_0=114.58333333333 k_0=1.00000628 x_0=50000 y_0=3350000|^|^|^|114.51 -29.1 115 -28.48|
10457|GDA 1994 GOLD94|tmerc en lon_0=121.5 k_0=1.00004949 x_0=60000 y_0=3700000|^|^|^|121 -32.25 121.84 -28.75|
10458|GDA 1994 JCG94|tmerc en lon_0=114.98333333333 k_0=1.00000314 x_0=50000 y_0=3550000|^|^|^|114.83 -30.74 115.34 -29.08|
10459|GDA 1994 KALB94|tmerc en lon_0=114.31527777778 k_0=1.000014 x_0=55000 y_0=3600000|^|^|^|113.9 -28.5 114.75 -27.16|
10460|GDA 1994 KAR94|tmerc en lon_0=116.93333333333 k_0=0.9999989 x_0=50000 y_0=2450000|^|^|^|116.58 -20.92 117.25 -20.25|
10461|GDA 1994 KUN94|tmerc en lon_0=128.75 k_0=1.0000165 x_0=50000 y_0=2000000|^|^|^|128.5 -16.75 129 -14.75|
10462|GDA 1994 LCG94|tmerc en lon_0=115.36666666667 k_0=1.00000157 x_0=50000 y_0=3650000|^|^|^|115.15 -31.49 115.62 -30.71|
10463|GDA 1994 MRCG94|tmerc en lon_0=115.16666666667 k_0=1.0000055 x_0=50000 y_0=3950000|^|^|^|114.96 -34.42 115.24 -33.51|
10464|GDA 1994 PCG94|tmerc en lon_0=115.81666666667 k_0=0.99999906 x_0=50000 y_0=3800000|^|^|^|115.44 -33.42 116.09 -31.33|
10465|GDA 1994 PHG94|tmerc en lon_0=118.6 k_0=1.00000135 x_0=50000 y_0=2400000|^|^|^|118.25 -20.79 118.97 -20.1|
10468|COV23-IRF|longlat en|10468|^|degree=1|-1.85 52.3 -1.3 52.5|
10471|COV23 Grid|tmerc en lat_0=52.4 lon_0=-1.55 x_0=116887.9989 y_0=102194.9369|^|^|metre=1|^|
10474|BBT2000 3D|longlat en|10475|6378137 298.257223563|degree=1|11.04 46.45 11.91 47.33|105602
10475|BBT2000|^|^|^|^|^|
10477|BBT2000 BBT-TM|tmerc en lat_0=46.980776305556 lon_0=11.52849375 k_0=1.000121 x_0=20000 y_0=100000|^|^|metre=1|^|
10481|NAD 1983 TWDB GM (US Feet)|aea en lat_0=31.25 lon_0=-100 lat_1=27.5 lat_2=35 x_0=1500000 y_0=6000000|4269|6378137 298.257222101|US survey foot=0.30480060960122|-106.66 25.83 -93.5 36.5|
10516|NAD 1983 (2011) Adjusted Jackson (US Feet)|tmerc en lat_0=44.253335322222 lon_0=-90.844296513889 k_0=1.0000353 x_0=27000 y_0=24999.9998984|6318|^|^|-91.17 44.07 -90.31 44.6|
10570|ETRF2020 3D|longlat en|10571|^|degree=1|-16.1 33.26 38.01 84.73|115932
10571|ETRF2020|^|^|^|^|^|
10592|WGS 1984 GLANCE Africa|laea en lat_0=5 lon_0=20|4326|6378137 298.257223563|metre=1|-31.68 -43.89 79.3 38.8|
10594|WGS 1984 GLANCE Asia|laea en lat_0=45 lon_0=100|^|^|^|31.45 -10.8 -168.43 83.67|
10596|WGS 1984 GLANCE Europe|laea en lat_0=55 lon_0=20|^|^|^|-42.52 29.24 51.73 83.67|
10598|WGS 1984 GLANCE North America|laea en lat_0=50 lon_0=-100|^|^|^|167.65 7.98 15.72 90|
10601|WGS 1984 GLANCE Oceania|laea en lat_0=-15 lon_0=135|^|^|^|72.37 -60.56 -121.05 21.57|
10603|WGS 1984 GLANCE South America|laea en lat_0=-15 lon_0=-60|^|^|^|-124.82 -59.87 -14.58 30.31|
10605|WGS 1984 (G2296) 3D|longlat en|10606|^|degree=1|-180 -90 180 90|115933
10606|WGS 1984 (G2296)|^|^|^|^|^|
10623|ECML14-IRF|^|10623|6378137 298.257222101|^|-3.45 51.45 0.05 56.1|
10626|ECML14 Grid|tmerc en lat_0=53.8 lon_0=-1.6 x_0=108021.121 y_0=263196.8721|^|^|metre=1|^|
10628|WC05-IRF|longlat en|10628|^|degree=1|-4.33 51.4 -0.04 55.92|
10632|WC05 Grid|tmerc en lat_0=53.45 lon_0=-2.15 x_0=209900.2337 y_0=401958.2494|^|^|metre=1|^|
10635|Saba 3D|longlat en|10636|6378388 297|degree=1|-63.31 17.56 -63.16 17.71|115934
10636|Saba|^|^|^|^|^|
10638|BES2020 Saba 3D|^|10639|6378137 298.257222101|^|^|115935
10639|BES2020 Saba|^|^|^|^|^|
10641|Saba DPnet|tmerc en lon_0=-63 k_0=0.9996 x_0=29973.97 y_0=-1947925.94|10636|6378388 297|metre=1|^|
10665|SIRGAS 2000 Porto Alegre TM|tmerc en lon_0=-51 k_0=0.999995 x_0=300000 y_0=5000000|4674|6378137 298.257222101|^|-51.3 -30.27 -51.01 -29.93|
10670|RGM23 3D|longlat en|10671|^|degree=1|43.68 -14.49 46.7 -11.33|115939
10671|RGM23|^|^|^|^|^|
10672|RGM23 (lon-lat) 3D|^|^|^|^|^|115939
10673|RGM23 (lon-lat)|^|^|^|^|^|
10674|RGM23 UTM zone 38S|tmerc en lon_0=45 k_0=0.9996 x_0=500000 y_0=10000000|^|^|metre=1|^|
10689|EUREF-FIN 3D|longlat en|4258|^|degree=1|19.08 58.84 31.59 70.09|115701
10690|EUREF-FIN|^|^|^|^|^|
10699|EUREF-FIN UTM zone 34N|tmerc en lon_0=21 k_0=0.9996 x_0=500000|^|^|metre=1|19.08 58.84 24 69.33|
10702|EUREF-FIN UTM zone 36N|tmerc en lon_0=33 k_0=0.9996 x_0=500000|^|^|^|30 61.73 31.59 67.71|
10724|UZGD2024 3D|longlat en|10725|^|degree=1|55.99 37.18 73.17 45.58|115941
10725|UZGD2024|^|^|^|^|^|
10726|UZGD2024 UzREF24 zone 40|tmerc en lat_0=40 lon_0=57 k_0=0.9999984965 x_0=350000|^|^|metre=1|55.99 41.25 60 45.58|
10727|UZGD2024 UzREF24 zone 41|tmerc en lat_0=37 lon_0=63 k_0=0.99999730738 x_0=350000|^|^|^|60 38.22 66 44.82|
10728|UZGD2024 UzREF24 zone 42|tmerc en lat_0=36 lon_0=69 k_0=0.9999962402 x_0=350000|^|^|^|66 37.18 72 43|
10729|UZGD2024 UzREF24 zone 43|tmerc en lat_0=39 lon_0=75 k_0=0.999995546 x_0=350000|^|^|^|72 40.26 73.17 41.21|
10731|ETRS89 DREF91 2016 UTM zone 31N|tmerc en lon_0=3 k_0=0.9996 x_0=500000|10284|^|^|3.34 50.97 6.01 55.92|
10732|ETRS89 DREF91 2016 UTM zone 32N|tmerc en lon_0=9 k_0=0.9996 x_0=500000|^|^|^|6 47.27 12.01 55.47|
10733|ETRS89 DREF91 2016 UTM zone 33N|tmerc en lon_0=15 k_0=0.9996 x_0=500000|^|^|^|11.57 47.46 15.04 55.03|
10735|Sint Eustatius 3D|longlat en|10736|6378388 297|degree=1|-63.05 17.41 -62.88 17.58|115936
10736|Sint Eustatius|^|^|^|^|^|
10738|BES2020 Sint Eustatius 3D|^|10739|6378137 298.257222101|^|^|115937
10739|BES2020 Sint Eustatius|^|^|^|^|^|
10744|Sint Eustatius DPnet short|tmerc en lon_0=-63 k_0=0.9996 x_0=578.55 y_0=-1930396.26|10736|6378388 297|metre=1|^|
10745|Sint Eustatius DPnet long|tmerc en lon_0=-63 k_0=0.9996 x_0=500000|^|^|^|^|
10758|Bonaire|longlat en|10758|^|degree=1|-68.47 11.97 -68.14 12.36|
10759|Bonaire DPnet|tmerc en lat_0=12.180658675 lon_0=-68.251802280556 x_0=23209.56 y_0=21423.99|^|^|metre=1|^|
10761|Bonaire 2004 3D|longlat en|10762|6378137 298.257222101|degree=1|^|115938
10762|Bonaire 2004|^|^|^|^|^|
10773|SIRGAS 2000 Ribeirao Preto Local TM|tmerc en lat_0=-21.2 lon_0=-47.783333333333 k_0=1.000092 x_0=15000 y_0=25000|4674|^|metre=1|-47.99 -21.37 -47.64 -21.06|
10780|ITRF2020-u2023 3D|longlat en|10781|^|degree=1|-180 -90 180 90|115943
10781|ITRF2020-u2023|^|^|^|^|^|
10784|IGb20 3D|^|10785|^|^|^|115942
10785|IGb20|^|^|^|^|^|
10790|UGRF 3D|^|10791|^|^|29.57 -1.48 35.01 4.23|115945
10791|UGRF|^|^|^|^|^|
10792|UGRF UTM zone 35N|tmerc en lon_0=27 k_0=0.9996 x_0=500000|^|^|metre=1|29.71 0 30 0.86|
10793|UGRF UTM zone 36N|tmerc en lon_0=33 k_0=0.9996 x_0=500000|^|^|^|30 0 35.01 4.23|
10794|UGRF UTM zone 36S|tmerc en lon_0=33 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|30 -1.45 33.98 0|
10795|UGRF UTM zone 35S|tmerc en lon_0=27 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|29.57 -1.48 30 0|
10799|LibRef21 3D|longlat en|10800|^|degree=1|-13.59 1.02 -7.36 8.52|
10800|LibRef21|^|^|^|^|^|
10801|LibRef21 UTM zone 28N|tmerc en lon_0=-15 k_0=0.9996 x_0=500000|^|^|metre=1|-13.59 3.12 -12 6.4|
10802|LibRef21 UTM zone 29N|tmerc en lon_0=-9 k_0=0.9996 x_0=500000|^|^|^|-12 1.02 -7.36 8.52|
10820|WGS 1984 Agriculture Canada Albers|aea en lat_0=40 lon_0=-96 lat_1=44.75 lat_2=55.75|4326|6378137 298.257223563|^|-139.04 41.67 -52.54 60.01|
10830|GGD 3D|longlat en|10831|6378137 298.257222101|degree=1|38.97 41.04 46.72 43.59|115845
10831|GGD|^|^|^|^|^|
10833|Georgia Geodetic Datum Lambert|lcc en lat_0=42.5 lon_0=43.5 lat_1=41.666666666667 lat_2=42.666666666667 x_0=1300000 y_0=400000|^|^|metre=1|39.99 41.04 46.72 43.59|
10836|Georgia Geodetic Datum UTM zone 37N (N-E)|tmerc en lon_0=39 k_0=0.9996 x_0=500000|^|^|^|38.97 41.43 42 43.59|
10837|Georgia Geodetic Datum UTM zone 38N (N-E)|tmerc en lon_0=45 k_0=0.9996 x_0=500000|^|^|^|41.99 41.04 46.72 43.24|
10849|EWR3-IRF|longlat en|10849|^|degree=1|-1.43 51.7 0.27 52.33|
10851|EWR3 Grid|tmerc en lat_0=51.95 lon_0=-0.9 x_0=192519.9715 y_0=146942.6806|^|^|metre=1|^|
10857|SIRGAS 2000 Brazil Albers|aea en lat_0=-12 lon_0=-54 lat_1=-22 lat_2=-2 x_0=5000000 y_0=10000000|4674|^|^|-74.01 -33.78 -34.74 5.28|
10860|WSPG-IRF|longlat en|10860|^|degree=1|-1.25 54.35 -0.45 54.7|
10863|WSPG Grid|tmerc en lat_0=54.5 lon_0=-0.85 x_0=39630.9213 y_0=36016.293|^|^|metre=1|^|
10898|Asse 2025|longlat en|10898|6377397.155 299.1528128|degree=1|10.6 52.11 10.7 52.16|
10899|Asse 2025 3-degree Gauss-Kruger zone 4 (E-N)|tmerc en lon_0=12 x_0=4500000|^|^|metre=1|^|
10909|CSRN epoch 2025.0 (NAD83 2011) 3D|longlat en|10910|6378137 298.257222101|degree=1|-124.45 32.53 -114.12 42.01|115946
10910|CSRN epoch 2025.0 (NAD83 2011)|^|^|^|^|^|
10911|CSRN2025 (NAD83 2011) California zone 1 (US Feet)|lcc en lat_0=39.333333333333 lon_0=-122 lat_1=40 lat_2=41.666666666667 x_0=2000000 y_0=500000|^|^|Foot_US=0.30480060960122|-124.45 39.59 -119.99 42.01|
10912|CSRN2025 (NAD83 2011) California zone 2 (US Feet)|lcc en lat_0=37.666666666667 lon_0=-122 lat_1=38.333333333333 lat_2=39.833333333333 x_0=2000000 y_0=500000|^|^|^|-124.06 38.02 -119.54 40.16|
10913|CSRN2025 (NAD83 2011) California zone 3 (US Feet)|lcc en lat_0=36.5 lon_0=-120.5 lat_1=37.066666666667 lat_2=38.433333333333 x_0=2000000 y_0=500000|^|^|^|-123.02 36.73 -117.83 38.71|
10914|CSRN2025 (NAD83 2011) California zone 4 (US Feet)|lcc en lat_0=35.333333333333 lon_0=-119 lat_1=36 lat_2=37.25 x_0=2000000 y_0=500000|^|^|^|-122.01 35.78 -115.62 37.58|
10915|CSRN2025 (NAD83 2011) California zone 5 (US Feet)|lcc en lat_0=33.5 lon_0=-118 lat_1=34.033333333333 lat_2=35.466666666667 x_0=2000000 y_0=500000|^|^|^|-121.42 32.76 -114.12 35.81|
10916|CSRN2025 (NAD83 2011) California zone 6 (US Feet)|lcc en lat_0=32.166666666667 lon_0=-116.25 lat_1=32.783333333333 lat_2=33.883333333333 x_0=2000000 y_0=500000|^|^|^|-118.15 32.53 -114.42 34.08|
10917|CSRN2025 (NAD83 2011) California Albers (Meters)|aea en lon_0=-120 lat_1=34 lat_2=40.5 y_0=-4000000|^|^|metre=1|-124.45 32.53 -114.12 42.01|
10921|CSRN2025 (NAD83 2011) California zone 1 (Meters)|lcc en lat_0=39.333333333333 lon_0=-122 lat_1=40 lat_2=41.666666666667 x_0=2000000 y_0=500000|^|^|^|-124.45 39.59 -119.99 42.01|
10922|CSRN2025 (NAD83 2011) California zone 2 (Meters)|lcc en lat_0=37.666666666667 lon_0=-122 lat_1=38.333333333333 lat_2=39.833333333333 x_0=2000000 y_0=500000|^|^|^|-124.06 38.02 -119.54 40.16|
10923|CSRN2025 (NAD83 2011) California zone 3 (Meters)|lcc en lat_0=36.5 lon_0=-120.5 lat_1=37.066666666667 lat_2=38.433333333333 x_0=2000000 y_0=500000|^|^|^|-123.02 36.73 -117.83 38.71|
10924|CSRN2025 (NAD83 2011) California zone 4 (Meters)|lcc en lat_0=35.333333333333 lon_0=-119 lat_1=36 lat_2=37.25 x_0=2000000 y_0=500000|^|^|^|-122.01 35.78 -115.62 37.58|
10925|CSRN2025 (NAD83 2011) California zone 5 (Meters)|lcc en lat_0=33.5 lon_0=-118 lat_1=34.033333333333 lat_2=35.466666666667 x_0=2000000 y_0=500000|^|^|^|-121.42 32.76 -114.12 35.81|
10926|CSRN2025 (NAD83 2011) California zone 6 (Meters)|lcc en lat_0=32.166666666667 lon_0=-116.25 lat_1=32.783333333333 lat_2=33.883333333333 x_0=2000000 y_0=500000|^|^|^|-118.15 32.53 -114.42 34.08|
10940|QazTRF-23 3D|longlat en|10941|^|degree=1|46.49 40.59 87.35 55.45|115947
10941|QazTRF-23|^|^|^|^|^|
10942|QazTRF-23 Gauss-Kruger zone 8|tmerc en lon_0=45 x_0=8500000|^|^|metre=1|46.49 47.69 48 50.47|
10943|QazTRF-23 Gauss-Kruger zone 9|tmerc en lon_0=51 x_0=9500000|^|^|^|48 41.15 54 51.79|
10944|QazTRF-23 Gauss-Kruger zone 10|tmerc en lon_0=57 x_0=10500000|^|^|^|54 41.26 60 51.18|
10945|QazTRF-23 Gauss-Kruger zone 11|tmerc en lon_0=63 x_0=11500000|^|^|^|60 42.87 66 54.71|
10946|QazTRF-23 Gauss-Kruger zone 12|tmerc en lon_0=69 x_0=12500000|^|^|^|66 40.59 72 55.45|
10947|QazTRF-23 Gauss-Kruger zone 13|tmerc en lon_0=75 x_0=13500000|^|^|^|72 42.4 78 54.45|
10948|QazTRF-23 Gauss-Kruger zone 14|tmerc en lon_0=81 x_0=14500000|^|^|^|78 42.19 84 53.18|
10949|QazTRF-23 Gauss-Kruger zone 15|tmerc en lon_0=87 x_0=15500000|^|^|^|84 46.82 87.35 50.7|
10951|CSRN epoch 2025.0 (ITRF2020) 3D|longlat en|10952|^|degree=1|-124.45 32.53 -114.12 42.01|115948
10952|CSRN epoch 2025.0 (ITRF2020)|^|^|^|^|^|
10955|GR96(1996) 3D|^|10956|^|^|-75 56.38 7.99 87.03|115949
10956|GR96(1996)|^|^|^|^|^|
10958|GR96(2021) 3D|^|10959|^|^|^|115950
10959|GR96(2021)|^|^|^|^|^|
10992|Xrail84 3D|^|10993|6378137 298.257223563|^|-1.33 51.1 0.8 52|105605
10993|Xrail84|^|^|^|^|^|
10995|London Survey Grid|tmerc en lat_0=51.166666666667 lon_0=-0.15833333333333 k_0=0.9999999 x_0=78250 y_0=-2800|^|^|metre=1|-0.7 51.2 0.6 51.8|
11030|SRGI2013 epoch 2021.0 3D|longlat en|11033|^|degree=1|92.01 -13.95 141.46 7.79|105606
11033|SRGI2013 epoch 2021.0|^|^|^|^|^|
11042|CR-SIRGAS epoch 2019.24 3D|^|11043|6378137 298.257222101|^|-90.45 2.15 -81.43 11.77|105607
11043|CR-SIRGAS epoch 2019.24|^|^|^|^|^|
11114|MAGNA-SIRGAS 2018 Colombia Far West zone|tmerc en lat_0=4.5962032222222 lon_0=-80.077507769444 x_0=1000000 y_0=1000000|20046|^|metre=1|-79.1 1.23 -78.58 2.48|
11115|MAGNA-SIRGAS 2018 Colombia West zone|tmerc en lat_0=4.5962032222222 lon_0=-77.077507769444 x_0=1000000 y_0=1000000|^|^|^|-78.59 0.03 -75.58 10.21|
11116|MAGNA-SIRGAS 2018 Colombia Bogota zone|tmerc en lat_0=4.5962032222222 lon_0=-74.077507769444 x_0=1000000 y_0=1000000|^|^|^|-75.59 -2.51 -72.58 11.82|
11117|MAGNA-SIRGAS 2018 Colombia East Central zone|tmerc en lat_0=4.5962032222222 lon_0=-71.077507769444 x_0=1000000 y_0=1000000|^|^|^|-72.59 -4.23 -69.58 12.52|
11118|MAGNA-SIRGAS 2018 Colombia East zone|tmerc en lat_0=4.5962032222222 lon_0=-68.077507769444 x_0=1000000 y_0=1000000|^|^|^|-69.59 -2.25 -66.87 6.31|
11225|DrukRef23 3D|longlat en|11226|^|degree=1|88.74 26.7 92.13 28.33|105608
11226|DrukRef23|^|^|^|^|^|
11266|SRGI2013 epoch 2021.0 UTM zone 46N|tmerc en lon_0=93 k_0=0.9996 x_0=500000|11033|6378137 298.257223563|metre=1|92.01 0 96 7.79|
11267|SRGI2013 epoch 2021.0 UTM zone 47N|tmerc en lon_0=99 k_0=0.9996 x_0=500000|^|^|^|96 0 102 7.49|
11268|SRGI2013 epoch 2021.0 UTM zone 48N|tmerc en lon_0=105 k_0=0.9996 x_0=500000|^|^|^|102 0 108 6.94|
11269|SRGI2013 epoch 2021.0 UTM zone 49N|tmerc en lon_0=111 k_0=0.9996 x_0=500000|^|^|^|108 0 114 7.37|
11270|SRGI2013 epoch 2021.0 UTM zone 50N|tmerc en lon_0=117 k_0=0.9996 x_0=500000|^|^|^|114 0 120 4.37|
11271|SRGI2013 epoch 2021.0 UTM zone 51N|tmerc en lon_0=123 k_0=0.9996 x_0=500000|^|^|^|120 0 126 5.48|
11272|SRGI2013 epoch 2021.0 UTM zone 52N|tmerc en lon_0=129 k_0=0.9996 x_0=500000|^|^|^|126 0 132 6.68|
11277|SRGI2013 epoch 2021.0 UTM zone 47S|tmerc en lon_0=99 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|96 -8.86 102 0|
11278|SRGI2013 epoch 2021.0 UTM zone 48S|tmerc en lon_0=105 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|102 -10.73 108.01 0|
11279|SRGI2013 epoch 2021.0 UTM zone 49S|tmerc en lon_0=111 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|108 -12.07 114 0|
11280|SRGI2013 epoch 2021.0 UTM zone 50S|tmerc en lon_0=117 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|114 -13.06 120.01 0|
11281|SRGI2013 epoch 2021.0 UTM zone 51S|tmerc en lon_0=123 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|120 -13.95 126.01 0.01|
11282|SRGI2013 epoch 2021.0 UTM zone 52S|tmerc en lon_0=129 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|126 -9.45 132 0|
11283|SRGI2013 epoch 2021.0 UTM zone 53S|tmerc en lon_0=135 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|132 -10.06 138.01 0|
11284|SRGI2013 epoch 2021.0 UTM zone 54S|tmerc en lon_0=141 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|138 -10.84 141.46 0|
11341|DrukRef23 BNG2023|lcc en lat_0=27.5 lon_0=90 lat_1=26.9 lat_2=27.65 x_0=500000 y_0=200000|11226|6378137 298.257222101|^|88.74 26.7 92.13 28.33|
11360|NAD83(2011) RMTCRS Big Timber 83 (Meters)|tmerc en lat_0=44 lon_0=-110 k_0=1.000209 x_0=175000|6318|^|^|-111.17 44.9 -109.29 46.31|
11361|NAD83(2011) RMTCRS Big Timber 83 (Intl Feet)|tmerc en lat_0=44 lon_0=-110 k_0=1.000209 x_0=174999.99999168|^|^|foot=0.3048|^|
11362|NAD83(2011) RMTCRS Butte 83 (Meters)|tmerc en lat_0=44.15 lon_0=-112.8 k_0=1.000252 x_0=200000|^|^|metre=1|-113.65 45.06 -112.16 46.36|
11363|NAD83(2011) RMTCRS Butte 83 (Intl Feet)|tmerc en lat_0=44.15 lon_0=-112.8 k_0=1.000252 x_0=199999.9999992|^|^|foot=0.3048|^|
11364|NAD83(2011) RMTCRS Canyon Ferry 83 (Meters)|tmerc en lat_0=45.5 lon_0=-111.8 k_0=1.000188 x_0=200000|^|^|metre=1|-112.67 45.96 -110.14 47.18|
11365|NAD83(2011) RMTCRS Canyon Ferry 83 (Intl Feet)|tmerc en lat_0=45.5 lon_0=-111.8 k_0=1.000188 x_0=199999.9999992|^|^|foot=0.3048|^|
11366|NAD83(2011) RMTCRS Flathead 83 (Meters)|omerc en lat_0=48.4 lon_0=-114.45 alpha=-40 gamma=-40 k_0=1.000142 x_0=150000 y_0=150000|^|^|metre=1|-115.39 47.7 -112.91 49.09|
11367|NAD83(2011) RMTCRS Flathead 83 (Intl Feet)|omerc en lat_0=48.4 lon_0=-114.45 alpha=-40 gamma=-40 k_0=1.000142 x_0=150000.00001464 y_0=150000.00001464|^|^|foot=0.3048|^|
11368|NAD83(2011) RMTCRS Interstate 83 (Meters)|omerc en lat_0=47.05 lon_0=-104.65 alpha=31 gamma=31 k_0=1.000105 x_0=200000 y_0=225000|^|^|metre=1|-106.33 45.7 -103.91 47.89|
11369|NAD83(2011) RMTCRS Interstate 8 (Intl Feet)|omerc en lat_0=47.05 lon_0=-104.65 alpha=31 gamma=31 k_0=1.000105 x_0=199999.9999992 y_0=225000.00000672|^|^|foot=0.3048|^|
11370|NAD83(2011) RMTCRS Mission 83 (Meters)|tmerc en lat_0=46.75 lon_0=-114.65 k_0=1.000126 x_0=100000|^|^|metre=1|-115.29 47.03 -113.46 48.14|
11371|NAD83(2011) RMTCRS Mission 83 (Intl Feet)|tmerc en lat_0=46.75 lon_0=-114.65 k_0=1.000126 x_0=99999.9999996|^|^|foot=0.3048|^|
11372|NAD83(2011) RMTCRS Missoula 83 (Meters)|tmerc en lat_0=45.5 lon_0=-114.15 k_0=1.000158 x_0=100000|^|^|metre=1|-114.93 45.93 -113.17 47.69|
11373|NAD83(2011) RMTCRS Missoula 83 (Intl Feet)|tmerc en lat_0=45.5 lon_0=-114.15 k_0=1.000158 x_0=99999.9999996|^|^|foot=0.3048|^|
11374|NAD83(2011) RMTCRS NECI 83 (Meters)|omerc en lat_0=48.25 lon_0=-112 alpha=39 gamma=39 k_0=0.999985 x_0=50000 y_0=100000|^|^|metre=1|-110.22 48.04 -109.36 48.53|
11375|NAD83(2011) RMTCRS NECI 83 (Intl Feet)|omerc en lat_0=48.25 lon_0=-112 alpha=39 gamma=39 k_0=0.999985 x_0=50000.00001504 y_0=99999.9999996|^|^|foot=0.3048|^|
11376|NAD83(2011) RMTCRS Phillips 83 (Meters)|tmerc en lat_0=46.75 lon_0=-107.65 k_0=1.00011 x_0=175000|^|^|metre=1|-109.03 47.36 -107.04 49.09|
11377|NAD83(2011) RMTCRS Phillips 83 (Intl Feet)|tmerc en lat_0=46.75 lon_0=-107.65 k_0=1.00011 x_0=174999.99999168|^|^|foot=0.3048|^|
20001|ETRS89 + SVD2006 height|=4258 20000
20002|MWC18 Grid|tmerc en lat_0=53.35 lon_0=-2.55 x_0=171975.9382 y_0=116744.6938|20033|6378137 298.257222101|metre=1|-3.15 53.09 -2.1 53.65|
20003|MWC18 Grid + ODN height|=20002 5701
20004|Pulkovo 1995 / Gauss-Kruger zone 4|tmerc en lon_0=21 x_0=4500000|4200|6378245 298.3|metre=1|19.57 54.32 22.87 55.32|
20005|Pulkovo 1995 / Gauss-Kruger zone 5|tmerc en lon_0=27 x_0=5500000|^|^|^|26.61 55.69 30 69.47|
20006|Pulkovo 1995 / Gauss-Kruger zone 6|tmerc en lon_0=33 x_0=6500000|^|^|^|30 50.34 36 70.02|
20007|Pulkovo 1995 / Gauss-Kruger zone 7|tmerc en lon_0=39 x_0=7500000|^|^|^|36 43.18 42.01 69.23|
20008|Pulkovo 1995 / Gauss-Kruger zone 8|tmerc en lon_0=45 x_0=8500000|^|^|^|42 41.19 48 80.91|
20009|Pulkovo 1995 / Gauss-Kruger zone 9|tmerc en lon_0=51 x_0=9500000|^|^|^|48 41.39 54 81.4|
20010|Pulkovo 1995 / Gauss-Kruger zone 10|tmerc en lon_0=57 x_0=10500000|^|^|^|54 50.47 60 81.91|
20011|Pulkovo 1995 / Gauss-Kruger zone 11|tmerc en lon_0=63 x_0=11500000|^|^|^|60 50.66 66 81.77|
20012|Pulkovo 1995 / Gauss-Kruger zone 12|tmerc en lon_0=69 x_0=12500000|^|^|^|66 54.1 72 77.07|
20013|Pulkovo 1995 / Gauss-Kruger zone 13|tmerc en lon_0=75 x_0=13500000|^|^|^|72 53.17 78 79.71|
20014|Pulkovo 1995 / Gauss-Kruger zone 14|tmerc en lon_0=81 x_0=14500000|^|^|^|78 50.69 84 81.03|
20015|Pulkovo 1995 / Gauss-Kruger zone 15|tmerc en lon_0=87 x_0=15500000|^|^|^|84 49.07 90 81.27|
20016|Pulkovo 1995 / Gauss-Kruger zone 16|tmerc en lon_0=93 x_0=16500000|^|^|^|90 49.89 96 81.35|
20017|Pulkovo 1995 / Gauss-Kruger zone 17|tmerc en lon_0=99 x_0=17500000|^|^|^|96 49.73 102 81.32|
20018|Pulkovo 1995 / Gauss-Kruger zone 18|tmerc en lon_0=105 x_0=18500000|^|^|^|102 49.64 108 79.48|
20019|Pulkovo 1995 / Gauss-Kruger zone 19|tmerc en lon_0=111 x_0=19500000|^|^|^|108 49.14 114 76.81|
20020|Pulkovo 1995 / Gauss-Kruger zone 20|tmerc en lon_0=117 x_0=20500000|^|^|^|114 49.51 120 75.96|
20021|Pulkovo 1995 / Gauss-Kruger zone 21|tmerc en lon_0=123 x_0=21500000|^|^|^|120 51.51 126 74|
20022|Pulkovo 1995 / Gauss-Kruger zone 22|tmerc en lon_0=129 x_0=22500000|^|^|^|126 42.25 132 73.61|
20023|Pulkovo 1995 / Gauss-Kruger zone 23|tmerc en lon_0=135 x_0=23500000|^|^|^|132 42.63 138 76.15|
20024|Pulkovo 1995 / Gauss-Kruger zone 24|tmerc en lon_0=141 x_0=24500000|^|^|^|138 45.84 144 76.27|
20025|Pulkovo 1995 / Gauss-Kruger zone 25|tmerc en lon_0=147 x_0=25500000|^|^|^|144 43.6 150 76.82|
20026|Pulkovo 1995 / Gauss-Kruger zone 26|tmerc en lon_0=153 x_0=26500000|^|^|^|150 45.77 156 76.26|
20027|Pulkovo 1995 / Gauss-Kruger zone 27|tmerc en lon_0=159 x_0=27500000|^|^|^|156 50.27 162 77.2|
20028|Pulkovo 1995 / Gauss-Kruger zone 28|tmerc en lon_0=165 x_0=28500000|^|^|^|162 54.47 168 70.03|
20029|Pulkovo 1995 / Gauss-Kruger zone 29|tmerc en lon_0=171 x_0=29500000|^|^|^|168 54.45 174 70.19|
20030|Pulkovo 1995 / Gauss-Kruger zone 30|tmerc en lon_0=177 x_0=30500000|^|^|^|174 61.65 180 71.59|
20031|Pulkovo 1995 / Gauss-Kruger zone 31|tmerc en lon_0=-177 x_0=31500000|^|^|^|-180 64.35 -174 71.65|
20032|Pulkovo 1995 / Gauss-Kruger zone 32|tmerc en lon_0=-171 x_0=32500000|^|^|^|-174 64.2 -168.97 67.18|
20033|MWC18-IRF|longlat en|20033|6378137 298.257222101|degree=1|-3.15 53.09 -2.1 53.65|
20037|NAD83(CSRS)v4 + CGVD2013a(2002) height|=8246 20034
20038|NAD83(CSRS)v3 + CGVD2013a(1997) height|=8240 20035
20039|SIRGAS-Chile 2021|!it is geocentric
20040|^|longlat en|20041|6378137 298.257222101|degree=1|-113.21 -59.87 -65.72 -17.5|115884
20041|^|^|^|^|^|^|
20042|SIRGAS-Chile 2021 / UTM zone 12S|tmerc en lon_0=-111 k_0=0.9996 x_0=500000 y_0=10000000|^|^|metre=1|-113.21 -30.54 -108 -23.72|
20043|SRGI2013 + INAGeoid2020 v2 height|=9470 20036
20045|MAGNA-SIRGAS 2018 3D|longlat en|20046|6378137 298.257222101|degree=1|-84.77 -4.23 -66.87 15.51|115930
20046|MAGNA-SIRGAS 2018|^|^|^|^|^|
20047|GDA2020 / BCSG2020|tmerc en lat_0=-28 lon_0=153 k_0=0.99999 x_0=150000 y_0=200000|7844|^|metre=1|152.37 -29.36 153.69 -24.64|
20048|SIRGAS-Chile 2021 / UTM zone 18S|tmerc en lon_0=-75 k_0=0.9996 x_0=500000 y_0=10000000|20041|^|^|-78 -59.36 -71.99 -18.35|
20049|SIRGAS-Chile 2021 / UTM zone 19S|tmerc en lon_0=-69 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-72 -59.87 -66 -17.5|
20050|NAD83(2011) / Amtrak NECCS21 (ft)|omerc en lat_0=40.833333333333 lon_0=-74 alpha=58 gamma=58 k_0=0.99999 x_0=457200 y_0=457200|6318|^|foot=0.3048|-78.51 38.64 -70.48 42.74|
20062|Pulkovo_1995_GK_Zone_2N|tmerc en lon_0=9 x_0=500000|4200|6378245 298.3|metre=1|9.93 50.21 12 54.18|
20063|Pulkovo_1995_GK_Zone_3N|tmerc en lon_0=15 x_0=500000|^|^|^|12 45.78 18 54.89|
20064|Pulkovo 1995 / Gauss-Kruger 4N|tmerc en lon_0=21 x_0=500000|^|^|^|19.57 54.32 22.87 55.32|
20065|Pulkovo 1995 / Gauss-Kruger 5N|tmerc en lon_0=27 x_0=500000|^|^|^|26.61 55.69 30 69.47|
20066|Pulkovo 1995 / Gauss-Kruger 6N|tmerc en lon_0=33 x_0=500000|^|^|^|30 50.34 36 70.02|
20067|Pulkovo 1995 / Gauss-Kruger 7N|tmerc en lon_0=39 x_0=500000|^|^|^|36 43.18 42.01 69.23|
20068|Pulkovo 1995 / Gauss-Kruger 8N|tmerc en lon_0=45 x_0=500000|^|^|^|42 41.19 48 80.91|
20069|Pulkovo 1995 / Gauss-Kruger 9N|tmerc en lon_0=51 x_0=500000|^|^|^|48 41.39 54 81.4|
20070|Pulkovo 1995 / Gauss-Kruger 10N|tmerc en lon_0=57 x_0=500000|^|^|^|54 50.47 60 81.91|
20071|Pulkovo 1995 / Gauss-Kruger 11N|tmerc en lon_0=63 x_0=500000|^|^|^|60 50.66 66 81.77|
20072|Pulkovo 1995 / Gauss-Kruger 12N|tmerc en lon_0=69 x_0=500000|^|^|^|66 54.1 72 77.07|
20073|Pulkovo 1995 / Gauss-Kruger 13N|tmerc en lon_0=75 x_0=500000|^|^|^|72 53.17 78 79.71|
20074|Pulkovo 1995 / Gauss-Kruger 14N|tmerc en lon_0=81 x_0=500000|^|^|^|78 50.69 84 81.03|
20075|Pulkovo 1995 / Gauss-Kruger 15N|tmerc en lon_0=87 x_0=500000|^|^|^|84 49.07 90 81.27|
20076|Pulkovo 1995 / Gauss-Kruger 16N|tmerc en lon_0=93 x_0=500000|^|^|^|90 49.89 96 81.35|
20077|Pulkovo 1995 / Gauss-Kruger 17N|tmerc en lon_0=99 x_0=500000|^|^|^|96 49.73 102 81.32|
20078|Pulkovo 1995 / Gauss-Kruger 18N|tmerc en lon_0=105 x_0=500000|^|^|^|102 49.64 108 79.48|
20079|Pulkovo 1995 / Gauss-Kruger 19N|tmerc en lon_0=111 x_0=500000|^|^|^|108 49.14 114 76.81|
20080|Pulkovo 1995 / Gauss-Kruger 20N|tmerc en lon_0=117 x_0=500000|^|^|^|114 49.51 120 75.96|
20081|Pulkovo 1995 / Gauss-Kruger 21N|tmerc en lon_0=123 x_0=500000|^|^|^|120 51.51 126 74|
20082|Pulkovo 1995 / Gauss-Kruger 22N|tmerc en lon_0=129 x_0=500000|^|^|^|126 42.25 132 73.61|
20083|Pulkovo 1995 / Gauss-Kruger 23N|tmerc en lon_0=135 x_0=500000|^|^|^|132 42.63 138 76.15|
20084|Pulkovo 1995 / Gauss-Kruger 24N|tmerc en lon_0=141 x_0=500000|^|^|^|138 45.84 144 76.27|
20085|Pulkovo 1995 / Gauss-Kruger 25N|tmerc en lon_0=147 x_0=500000|^|^|^|144 43.6 150 76.82|
20086|Pulkovo 1995 / Gauss-Kruger 26N|tmerc en lon_0=153 x_0=500000|^|^|^|150 45.77 156 76.26|
20087|Pulkovo 1995 / Gauss-Kruger 27N|tmerc en lon_0=159 x_0=500000|^|^|^|156 50.27 162 77.2|
20088|Pulkovo 1995 / Gauss-Kruger 28N|tmerc en lon_0=165 x_0=500000|^|^|^|162 54.47 168 70.03|
20089|Pulkovo 1995 / Gauss-Kruger 29N|tmerc en lon_0=171 x_0=500000|^|^|^|168 54.45 174 70.19|
20090|Pulkovo 1995 / Gauss-Kruger 30N|tmerc en lon_0=177 x_0=500000|^|^|^|174 61.65 180 71.59|
20091|Pulkovo 1995 / Gauss-Kruger 31N|tmerc en lon_0=-177 x_0=500000|^|^|^|-180 64.35 -174 71.65|
20092|Pulkovo 1995 / Gauss-Kruger 32N|tmerc en lon_0=-171 x_0=500000|^|^|^|-174 64.2 -168.97 67.18|
20135|Adindan / UTM zone 35N|tmerc en lon_0=27 k_0=0.9996 x_0=500000|4201|6378249.145 293.465|^|23.99 4.21 30.01 22.01|
20136|Adindan / UTM zone 36N|tmerc en lon_0=33 k_0=0.9996 x_0=500000|^|^|^|29.99 3.49 36 22.24|
20137|Adindan / UTM zone 37N|tmerc en lon_0=39 k_0=0.9996 x_0=500000|^|^|^|36 3.4 42 22.01|
20138|Adindan / UTM zone 38N|tmerc en lon_0=45 k_0=0.9996 x_0=500000|^|^|^|42 4.11 47.99 12.85|
20248|AGD66 / AMG zone 48|tmerc en lon_0=105 k_0=0.9996 x_0=500000 y_0=10000000|4202|6378160 298.25|^|102 -56 108 -10|
20249|AGD66 / AMG zone 49|tmerc en lon_0=111 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|109.23 -37.84 114 -17.19|
20250|AGD66 / AMG zone 50|tmerc en lon_0=117 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|114 -38.53 120 -12.61|
20251|AGD66 / AMG zone 51|tmerc en lon_0=123 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|120 -38.07 126.01 -10.46|
20252|AGD66 / AMG zone 52|tmerc en lon_0=129 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|125.99 -37.38 132 -9.1|
20253|AGD66 / AMG zone 53|tmerc en lon_0=135 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|132 -40.71 138.01 -8.88|
20254|AGD66 / AMG zone 54|tmerc en lon_0=141 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|138 -46.63 144.01 -2.53|
20255|AGD66 / AMG zone 55|tmerc en lon_0=147 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|144 -47.2 150.01 -1.3|
20256|AGD66 / AMG zone 56|tmerc en lon_0=153 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|150 -46.44 156 -2.32|
20257|AGD66 / AMG zone 57|tmerc en lon_0=159 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|156 -35.13 162.01 -14.08|
20258|AGD66 / AMG zone 58|tmerc en lon_0=165 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|162 -34.22 163.2 -27.25|
20348|AGD84 / AMG zone 48|tmerc en lon_0=105 k_0=0.9996 x_0=500000 y_0=10000000|4203|^|^|102 -56 108 -10|
20349|AGD84 / AMG zone 49|tmerc en lon_0=111 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|109.23 -37.84 114 -17.19|
20350|AGD84 / AMG zone 50|tmerc en lon_0=117 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|114 -38.53 120 -12.61|
20351|AGD84 / AMG zone 51|tmerc en lon_0=123 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|120 -38.07 126.01 -10.46|
20352|AGD84 / AMG zone 52|tmerc en lon_0=129 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|125.99 -37.05 132.01 -9.37|
20353|AGD84 / AMG zone 53|tmerc en lon_0=135 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|132 -36.14 138 -25.99|
20354|AGD84 / AMG zone 54|tmerc en lon_0=141 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|138 -38.13 144.01 -9.86|
20355|AGD84 / AMG zone 55|tmerc en lon_0=147 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|144 -29.01 150 -14.01|
20356|AGD84 / AMG zone 56|tmerc en lon_0=153 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|150 -29.19 153.61 -22|
20357|AGD84 / AMG zone 57|tmerc en lon_0=159 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|156 -35.13 162.01 -14.08|
20358|AGD84 / AMG zone 58|tmerc en lon_0=165 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|162 -34.22 163.2 -27.25|
20436|Ain el Abd / UTM zone 36N|tmerc en lon_0=33 k_0=0.9996 x_0=500000|4204|6378388 297|^|34.51 26.82 36 29.38|
20437|Ain el Abd / UTM zone 37N|tmerc en lon_0=39 k_0=0.9996 x_0=500000|^|^|^|36 16.59 42 32.16|
20438|Ain el Abd / UTM zone 38N|tmerc en lon_0=45 k_0=0.9996 x_0=500000|^|^|^|42 16.37 48.01 31.15|
20439|Ain el Abd / UTM zone 39N|tmerc en lon_0=51 k_0=0.9996 x_0=500000|^|^|^|47.99 17.94 54.01 30.04|
20440|Ain el Abd / UTM zone 40N|tmerc en lon_0=57 k_0=0.9996 x_0=500000|^|^|^|54 19.66 55.67 22.77|
20499|Ain el Abd / Bahrain Grid|tmerc en lon_0=51 k_0=0.9996 x_0=500000|^|^|^|50.39 25.53 50.85 26.34|
20538|Afgooye / UTM zone 38N|tmerc en lon_0=45 k_0=0.9996 x_0=500000|4205|6378245 298.3|^|42 0 48 11.52|
20539|Afgooye / UTM zone 39N|tmerc en lon_0=51 k_0=0.9996 x_0=500000|^|^|^|48 4.44 51.47 12.03|
20790|Lisbon (Lisbon) / Portuguese National Grid|tmerc en lat_0=39.666666666667 lon_0=1 x_0=200000 y_0=300000|4207|6378388 297 -9.1319061111111|^|-9.56 36.95 -6.19 42.16|
20791|Lisbon (Lisbon) / Portuguese Grid|tmerc en lat_0=39.666666666667 lon_0=1|^|^|^|^|
20822|Aratu / UTM zone 22S|tmerc en lon_0=-51 k_0=0.9996 x_0=500000 y_0=10000000|4208|6378388 297|^|-53.38 -35.71 -47.99 -25.01|
20823|Aratu / UTM zone 23S|tmerc en lon_0=-45 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-48.01 -33.5 -41.99 0|
20824|Aratu / UTM zone 24S|tmerc en lon_0=-39 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-42.01 -26.35 -36 0.01|
20904|GSK-2011 / Gauss-Kruger zone 4|tmerc en lon_0=21 x_0=4500000|7683|6378136.5 298.2564151|^|19.57 54.32 22.87 55.32|
20905|GSK-2011 / Gauss-Kruger zone 5|tmerc en lon_0=27 x_0=5500000|^|^|^|26.61 55.69 30 69.47|
20906|GSK-2011 / Gauss-Kruger zone 6|tmerc en lon_0=33 x_0=6500000|^|^|^|30 50.34 36 70.02|
20907|GSK-2011 / Gauss-Kruger zone 7|tmerc en lon_0=39 x_0=7500000|^|^|^|36 43.18 42.01 69.23|
20908|GSK-2011 / Gauss-Kruger zone 8|tmerc en lon_0=45 x_0=8500000|^|^|^|42 41.19 48 80.91|
20909|GSK-2011 / Gauss-Kruger zone 9|tmerc en lon_0=51 x_0=9500000|^|^|^|48 41.39 54 81.4|
20910|GSK-2011 / Gauss-Kruger zone 10|tmerc en lon_0=57 x_0=10500000|^|^|^|54 50.47 60 81.91|
20911|GSK-2011 / Gauss-Kruger zone 11|tmerc en lon_0=63 x_0=11500000|^|^|^|60 50.66 66 81.77|
20912|GSK-2011 / Gauss-Kruger zone 12|tmerc en lon_0=69 x_0=12500000|^|^|^|66 54.1 72 77.07|
20913|GSK-2011 / Gauss-Kruger zone 13|tmerc en lon_0=75 x_0=13500000|^|^|^|72 53.17 78 79.71|
20914|GSK-2011 / Gauss-Kruger zone 14|tmerc en lon_0=81 x_0=14500000|^|^|^|78 50.69 84 81.03|
20915|GSK-2011 / Gauss-Kruger zone 15|tmerc en lon_0=87 x_0=15500000|^|^|^|84 49.07 90 81.27|
20916|GSK-2011 / Gauss-Kruger zone 16|tmerc en lon_0=93 x_0=16500000|^|^|^|90 49.89 96 81.35|
20917|GSK-2011 / Gauss-Kruger zone 17|tmerc en lon_0=99 x_0=17500000|^|^|^|96 49.73 102 81.32|
20918|GSK-2011 / Gauss-Kruger zone 18|tmerc en lon_0=105 x_0=18500000|^|^|^|102 49.64 108 79.48|
20919|GSK-2011 / Gauss-Kruger zone 19|tmerc en lon_0=111 x_0=19500000|^|^|^|108 49.14 114 76.81|
20920|GSK-2011 / Gauss-Kruger zone 20|tmerc en lon_0=117 x_0=20500000|^|^|^|114 49.51 120 75.96|
20921|GSK-2011 / Gauss-Kruger zone 21|tmerc en lon_0=123 x_0=21500000|^|^|^|120 51.51 126 74|
20922|GSK-2011 / Gauss-Kruger zone 22|tmerc en lon_0=129 x_0=22500000|^|^|^|126 42.25 132 73.61|
20923|GSK-2011 / Gauss-Kruger zone 23|tmerc en lon_0=135 x_0=23500000|^|^|^|132 42.63 138 76.15|
20924|GSK-2011 / Gauss-Kruger zone 24|tmerc en lon_0=141 x_0=24500000|^|^|^|138 45.84 144 76.27|
20925|GSK-2011 / Gauss-Kruger zone 25|tmerc en lon_0=147 x_0=25500000|^|^|^|144 43.6 150 76.82|
20926|GSK-2011 / Gauss-Kruger zone 26|tmerc en lon_0=153 x_0=26500000|^|^|^|150 45.77 156 76.26|
20927|GSK-2011 / Gauss-Kruger zone 27|tmerc en lon_0=159 x_0=27500000|^|^|^|156 50.27 162 77.2|
20928|GSK-2011 / Gauss-Kruger zone 28|tmerc en lon_0=165 x_0=28500000|^|^|^|162 54.47 168 70.03|
20929|GSK-2011 / Gauss-Kruger zone 29|tmerc en lon_0=171 x_0=29500000|^|^|^|168 54.45 174 70.19|
20930|GSK-2011 / Gauss-Kruger zone 30|tmerc en lon_0=177 x_0=30500000|^|^|^|174 61.65 180 71.59|
20931|GSK-2011 / Gauss-Kruger zone 31|tmerc en lon_0=-177 x_0=31500000|^|^|^|-180 64.35 -174 71.65|
20932|GSK-2011 / Gauss-Kruger zone 32|tmerc en lon_0=-171 x_0=32500000|^|^|^|-174 64.2 -168.97 67.18|
20934|Arc 1950 / UTM zone 34S|tmerc en lon_0=21 k_0=0.9996 x_0=500000 y_0=10000000|4209|6378249.145 293.4663077|^|19.99 -26.88 24 -10.86|
20935|Arc 1950 / UTM zone 35S|tmerc en lon_0=27 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|24 -25.84 30 -8.31|` as string;
