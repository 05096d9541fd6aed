// Made by scripts/crs/generate.mjs. EPSG Dataset © IOGP; Esri definitions, Apache-2.0; PROJ, MIT.
export default `20936|Arc 1950 / UTM zone 36S|tmerc en lon_0=33 k_0=0.9996 x_0=500000 y_0=10000000|4209|6378249.145 293.4663077|metre=1|30 -22.42 35.93 -8.19|
21004|GSK-2011 / Gauss-Kruger CM 21E|tmerc en lon_0=21 x_0=500000|7683|6378136.5 298.2564151|^|19.57 54.32 22.87 55.32|
21005|GSK-2011 / Gauss-Kruger CM 27E|tmerc en lon_0=27 x_0=500000|^|^|^|26.61 55.69 30 69.47|
21006|GSK-2011 / Gauss-Kruger CM 33E|tmerc en lon_0=33 x_0=500000|^|^|^|30 50.34 36 70.02|
21007|GSK-2011 / Gauss-Kruger CM 39E|tmerc en lon_0=39 x_0=500000|^|^|^|36 43.18 42.01 69.23|
21008|GSK-2011 / Gauss-Kruger CM 45E|tmerc en lon_0=45 x_0=500000|^|^|^|42 41.19 48 80.91|
21009|GSK-2011 / Gauss-Kruger CM 51E|tmerc en lon_0=51 x_0=500000|^|^|^|48 41.39 54 81.4|
21010|GSK-2011 / Gauss-Kruger CM 57E|tmerc en lon_0=57 x_0=500000|^|^|^|54 50.47 60 81.91|
21011|GSK-2011 / Gauss-Kruger CM 63E|tmerc en lon_0=63 x_0=500000|^|^|^|60 50.66 66 81.77|
21012|GSK-2011 / Gauss-Kruger CM 69E|tmerc en lon_0=69 x_0=500000|^|^|^|66 54.1 72 77.07|
21013|GSK-2011 / Gauss-Kruger CM 75E|tmerc en lon_0=75 x_0=500000|^|^|^|72 53.17 78 79.71|
21014|GSK-2011 / Gauss-Kruger CM 81E|tmerc en lon_0=81 x_0=500000|^|^|^|78 50.69 84 81.03|
21015|GSK-2011 / Gauss-Kruger CM 87E|tmerc en lon_0=87 x_0=500000|^|^|^|84 49.07 90 81.27|
21016|GSK-2011 / Gauss-Kruger CM 93E|tmerc en lon_0=93 x_0=500000|^|^|^|90 49.89 96 81.35|
21017|GSK-2011 / Gauss-Kruger CM 99E|tmerc en lon_0=99 x_0=500000|^|^|^|96 49.73 102 81.32|
21018|GSK-2011 / Gauss-Kruger CM 105E|tmerc en lon_0=105 x_0=500000|^|^|^|102 49.64 108 79.48|
21019|GSK-2011 / Gauss-Kruger CM 111E|tmerc en lon_0=111 x_0=500000|^|^|^|108 49.14 114 76.81|
21020|GSK-2011 / Gauss-Kruger CM 117E|tmerc en lon_0=117 x_0=500000|^|^|^|114 49.51 120 75.96|
21021|GSK-2011 / Gauss-Kruger CM 123E|tmerc en lon_0=123 x_0=500000|^|^|^|120 51.51 126 74|
21022|GSK-2011 / Gauss-Kruger CM 129E|tmerc en lon_0=129 x_0=500000|^|^|^|126 42.25 132 73.61|
21023|GSK-2011 / Gauss-Kruger CM 135E|tmerc en lon_0=135 x_0=500000|^|^|^|132 42.63 138 76.15|
21024|GSK-2011 / Gauss-Kruger CM 141E|tmerc en lon_0=141 x_0=500000|^|^|^|138 45.84 144 76.27|
21025|GSK-2011 / Gauss-Kruger CM 147E|tmerc en lon_0=147 x_0=500000|^|^|^|144 43.6 150 76.82|
21026|GSK-2011 / Gauss-Kruger CM 153E|tmerc en lon_0=153 x_0=500000|^|^|^|150 45.77 156 76.26|
21027|GSK-2011 / Gauss-Kruger CM 159E|tmerc en lon_0=159 x_0=500000|^|^|^|156 50.27 162 77.2|
21028|GSK-2011 / Gauss-Kruger CM 165E|tmerc en lon_0=165 x_0=500000|^|^|^|162 54.47 168 70.03|
21029|GSK-2011 / Gauss-Kruger CM 171E|tmerc en lon_0=171 x_0=500000|^|^|^|168 54.45 174 70.19|
21030|GSK-2011 / Gauss-Kruger CM 177E|tmerc en lon_0=177 x_0=500000|^|^|^|174 61.65 180 71.59|
21031|GSK-2011 / Gauss-Kruger CM 177W|tmerc en lon_0=-177 x_0=500000|^|^|^|-180 64.35 -174 71.65|
21032|GSK-2011 / Gauss-Kruger CM 171W|tmerc en lon_0=-171 x_0=500000|^|^|^|-174 64.2 -168.97 67.18|
21035|Arc 1960 / UTM zone 35S|tmerc en lon_0=27 k_0=0.9996 x_0=500000 y_0=10000000|4210|6378249.145 293.465|^|29.34 -6.81 30 0|
21036|Arc 1960 / UTM zone 36S|tmerc en lon_0=33 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|29.99 -11.61 36 0.01|
21037|Arc 1960 / UTM zone 37S|tmerc en lon_0=39 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|36 -11.75 41.6 0|
21095|Arc 1960 / UTM zone 35N|tmerc en lon_0=27 k_0=0.9996 x_0=500000|^|^|^|29.71 0 30 0.86|
21096|Arc 1960 / UTM zone 36N|tmerc en lon_0=33 k_0=0.9996 x_0=500000|^|^|^|29.99 0 36 4.63|
21097|Arc 1960 / UTM zone 37N|tmerc en lon_0=39 k_0=0.9996 x_0=500000|^|^|^|36 0 41.91 4.49|
21100|Batavia (Jakarta) / NEIEZ|merc en lon_0=110 k_0=0.997 x_0=3900000 y_0=900000|4211|6377397.155 299.1528128 106.80771944444|^|95.16 -8.91 115.77 5.97|
21148|Batavia / UTM zone 48S|tmerc en lon_0=105 k_0=0.9996 x_0=500000 y_0=10000000|^|6377397.155 299.1528128|^|105.06 -7.79 108 -4.07|
21149|Batavia / UTM zone 49S|tmerc en lon_0=111 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|108 -8.67 114 -4.27|
21150|Batavia / UTM zone 50S|tmerc en lon_0=117 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|114 -8.91 117.01 -5.33|
21207|GSK-2011 / GSK 3GK zone 7|tmerc en lon_0=21 x_0=7250000|7683|6378136.5 298.2564151|^|19.57 54.32 22.5 55.32|
21208|GSK-2011 / GSK 3GK zone 8|tmerc en lon_0=24 x_0=8250000|^|^|^|22.5 54.34 22.87 55.07|
21209|GSK-2011 / GSK 3GK zone 9|tmerc en lon_0=27 x_0=9250000|^|^|^|26.61 56.05 28.51 68.93|
21210|GSK-2011 / GSK 3GK zone 10|tmerc en lon_0=30 x_0=10250000|^|^|^|28.5 52.85 31.5 69.85|
21211|GSK-2011 / GSK 3GK zone 11|tmerc en lon_0=33 x_0=11250000|^|^|^|31.5 51.24 34.5 70.02|
21212|GSK-2011 / GSK 3GK zone 12|tmerc en lon_0=36 x_0=12250000|^|^|^|34.5 44.61 37.51 69.39|
21213|GSK-2011 / GSK 3GK zone 13|tmerc en lon_0=39 x_0=13250000|^|^|^|37.5 43.33 40.5 68.8|
21214|GSK-2011 / GSK 3GK zone 14|tmerc en lon_0=42 x_0=14250000|^|^|^|40.5 42.87 43.5 68.74|
21215|GSK-2011 / GSK 3GK zone 15|tmerc en lon_0=45 x_0=15250000|^|^|^|43.5 41.89 46.5 80.8|
21216|GSK-2011 / GSK 3GK zone 16|tmerc en lon_0=48 x_0=16250000|^|^|^|46.5 41.19 49.5 80.91|
21217|GSK-2011 / GSK 3GK zone 17|tmerc en lon_0=51 x_0=17250000|^|^|^|49.5 42.36 52.5 81.22|
21218|GSK-2011 / GSK 3GK zone 18|tmerc en lon_0=54 x_0=18250000|^|^|^|52.5 50.52 55.5 81.41|
21219|GSK-2011 / GSK 3GK zone 19|tmerc en lon_0=57 x_0=19250000|^|^|^|55.5 50.53 58.5 81.89|
21220|GSK-2011 / GSK 3GK zone 20|tmerc en lon_0=60 x_0=20250000|^|^|^|58.5 50.47 61.5 81.91|
21221|GSK-2011 / GSK 3GK zone 21|tmerc en lon_0=63 x_0=21250000|^|^|^|61.5 51.03 64.5 81.77|
21222|GSK-2011 / GSK 3GK zone 22|tmerc en lon_0=66 x_0=22250000|^|^|^|64.5 54.31 67.5 81.25|
21223|GSK-2011 / GSK 3GK zone 23|tmerc en lon_0=69 x_0=23250000|^|^|^|67.5 54.85 70.5 77.07|
21224|GSK-2011 / GSK 3GK zone 24|tmerc en lon_0=72 x_0=24250000|^|^|^|70.5 53.43 73.5 73.57|
21225|GSK-2011 / GSK 3GK zone 25|tmerc en lon_0=75 x_0=25250000|^|^|^|73.5 53.47 76.5 79.71|
21226|GSK-2011 / GSK 3GK zone 26|tmerc en lon_0=78 x_0=26250000|^|^|^|76.5 51.49 79.5 81.03|
21227|GSK-2011 / GSK 3GK zone 27|tmerc en lon_0=81 x_0=27250000|^|^|^|79.5 50.7 82.5 81.03|
21228|GSK-2011 / GSK 3GK zone 28|tmerc en lon_0=84 x_0=28250000|^|^|^|82.5 49.58 85.5 77.56|
21229|GSK-2011 / GSK 3GK zone 29|tmerc en lon_0=87 x_0=29250000|^|^|^|85.5 49.07 88.5 77.16|
21230|GSK-2011 / GSK 3GK zone 30|tmerc en lon_0=90 x_0=30250000|^|^|^|88.5 49.44 91.5 81.28|
21231|GSK-2011 / GSK 3GK zone 31|tmerc en lon_0=93 x_0=31250000|^|^|^|91.5 50.16 94.5 81.26|
21232|GSK-2011 / GSK 3GK zone 32|tmerc en lon_0=96 x_0=32250000|^|^|^|94.5 49.73 97.5 81.35|
21233|GSK-2011 / GSK 3GK zone 33|tmerc en lon_0=99 x_0=33250000|^|^|^|97.5 49.79 100.5 80.9|
21234|GSK-2011 / GSK 3GK zone 34|tmerc en lon_0=102 x_0=34250000|^|^|^|100.5 50.17 103.5 79.71|
21235|GSK-2011 / GSK 3GK zone 35|tmerc en lon_0=105 x_0=35250000|^|^|^|103.5 50.13 106.5 79.21|
21236|GSK-2011 / GSK 3GK zone 36|tmerc en lon_0=108 x_0=36250000|^|^|^|106.5 49.25 109.5 78.4|
21237|GSK-2011 / GSK 3GK zone 37|tmerc en lon_0=111 x_0=37250000|^|^|^|109.5 49.14 112.5 76.81|
21238|GSK-2011 / GSK 3GK zone 38|tmerc en lon_0=114 x_0=38250000|^|^|^|112.5 49.49 115.5 76.7|
21239|GSK-2011 / GSK 3GK zone 39|tmerc en lon_0=117 x_0=39250000|^|^|^|115.5 49.51 118.5 74.43|
21240|GSK-2011 / GSK 3GK zone 40|tmerc en lon_0=120 x_0=40250000|^|^|^|118.5 49.87 121.5 73.63|
21241|GSK-2011 / GSK 3GK zone 41|tmerc en lon_0=123 x_0=41250000|^|^|^|121.5 53.18 124.5 74|
21242|GSK-2011 / GSK 3GK zone 42|tmerc en lon_0=126 x_0=42250000|^|^|^|124.5 49.88 127.5 74|
21243|GSK-2011 / GSK 3GK zone 43|tmerc en lon_0=129 x_0=43250000|^|^|^|127.5 42.67 130.5 73.59|
21244|GSK-2011 / GSK 3GK zone 44|tmerc en lon_0=132 x_0=44250000|^|^|^|130.5 42.25 133.5 71.99|
21245|GSK-2011 / GSK 3GK zone 45|tmerc en lon_0=135 x_0=45250000|^|^|^|133.5 42.74 136.5 75.9|
21246|GSK-2011 / GSK 3GK zone 46|tmerc en lon_0=138 x_0=46250000|^|^|^|136.5 44.76 139.5 76.27|
21247|GSK-2011 / GSK 3GK zone 47|tmerc en lon_0=141 x_0=47250000|^|^|^|139.5 45.84 142.5 76.23|
21248|GSK-2011 / GSK 3GK zone 48|tmerc en lon_0=144 x_0=48250000|^|^|^|142.5 43.61 145.5 75.98|
21249|GSK-2011 / GSK 3GK zone 49|tmerc en lon_0=147 x_0=49250000|^|^|^|145.5 43.6 148.5 76.76|
21250|GSK-2011 / GSK 3GK zone 50|tmerc en lon_0=150 x_0=50250000|^|^|^|148.5 45.21 151.5 76.82|
21251|GSK-2011 / GSK 3GK zone 51|tmerc en lon_0=153 x_0=51250000|^|^|^|151.5 46.72 154.5 76.26|
21252|GSK-2011 / GSK 3GK zone 52|tmerc en lon_0=156 x_0=52250000|^|^|^|154.5 49.02 157.5 77.2|
21253|GSK-2011 / GSK 3GK zone 53|tmerc en lon_0=159 x_0=53250000|^|^|^|157.5 51.36 160.5 71.12|
21254|GSK-2011 / GSK 3GK zone 54|tmerc en lon_0=162 x_0=54250000|^|^|^|160.5 54.34 163.5 70.98|
21255|GSK-2011 / GSK 3GK zone 55|tmerc en lon_0=165 x_0=55250000|^|^|^|163.5 54.69 166.5 69.82|
21256|GSK-2011 / GSK 3GK zone 56|tmerc en lon_0=168 x_0=56250000|^|^|^|166.5 54.45 169.5 70.07|
21257|GSK-2011 / GSK 3GK zone 57|tmerc en lon_0=171 x_0=57250000|^|^|^|169.5 59.86 172.5 70.19|
21258|GSK-2011 / GSK 3GK zone 58|tmerc en lon_0=174 x_0=58250000|^|^|^|172.5 60.99 175.5 70.02|
21259|GSK-2011 / GSK 3GK zone 59|tmerc en lon_0=177 x_0=59250000|^|^|^|175.5 62.09 178.5 71.1|
21260|GSK-2011 / GSK 3GK zone 60|tmerc en lon_0=180 x_0=60250000|^|^|^|178.5 62.24 -178.5 71.65|
21261|GSK-2011 / GSK 3GK zone 61|tmerc en lon_0=-177 x_0=61250000|^|^|^|-178.5 64.74 -175.5 71.61|
21262|GSK-2011 / GSK 3GK zone 62|tmerc en lon_0=-174 x_0=62250000|^|^|^|-175.5 64.2 -172.5 67.78|
21263|GSK-2011 / GSK 3GK zone 63|tmerc en lon_0=-171 x_0=63250000|^|^|^|-172.5 64.35 -169.57 67.06|
21264|GSK-2011 / GSK 3GK zone 64|tmerc en lon_0=-168 x_0=64250000|^|^|^|-169.22 65.7 -168.97 65.86|
21291|Barbados 1938 / British West Indies Grid|tmerc en lon_0=-62 k_0=0.9995 x_0=400000|4212|6378249.145 293.465|^|-59.71 13 -59.37 13.39|
21292|Barbados 1938 / Barbados National Grid|tmerc en lat_0=13.176388888889 lon_0=-59.559722222222 k_0=0.9999986 x_0=30000 y_0=75000|^|^|^|^|
21307|GSK-2011 / GSK 3GK CM 21E|tmerc en lon_0=21 x_0=250000|7683|6378136.5 298.2564151|^|19.57 54.32 22.5 55.32|
21308|GSK-2011 / GSK 3GK CM 24E|tmerc en lon_0=24 x_0=250000|^|^|^|22.5 54.34 22.87 55.07|
21309|GSK-2011 / GSK 3GK CM 27E|tmerc en lon_0=27 x_0=250000|^|^|^|26.61 56.05 28.51 68.93|
21310|GSK-2011 / GSK 3GK CM 30E|tmerc en lon_0=30 x_0=250000|^|^|^|28.5 52.85 31.5 69.85|
21311|GSK-2011 / GSK 3GK CM 33E|tmerc en lon_0=33 x_0=250000|^|^|^|31.5 51.24 34.5 70.02|
21312|GSK-2011 / GSK 3GK CM 36E|tmerc en lon_0=36 x_0=250000|^|^|^|34.5 44.61 37.51 69.39|
21313|GSK-2011 / GSK 3GK CM 39E|tmerc en lon_0=39 x_0=250000|^|^|^|37.5 43.33 40.5 68.8|
21314|GSK-2011 / GSK 3GK CM 42E|tmerc en lon_0=42 x_0=250000|^|^|^|40.5 42.87 43.5 68.74|
21315|GSK-2011 / GSK 3GK CM 45E|tmerc en lon_0=45 x_0=250000|^|^|^|43.5 41.89 46.5 80.8|
21316|GSK-2011 / GSK 3GK CM 48E|tmerc en lon_0=48 x_0=250000|^|^|^|46.5 41.19 49.5 80.91|
21317|GSK-2011 / GSK 3GK CM 51E|tmerc en lon_0=51 x_0=250000|^|^|^|49.5 42.36 52.5 81.22|
21318|GSK-2011 / GSK 3GK CM 54E|tmerc en lon_0=54 x_0=250000|^|^|^|52.5 50.52 55.5 81.41|
21319|GSK-2011 / GSK 3GK CM 57E|tmerc en lon_0=57 x_0=250000|^|^|^|55.5 50.53 58.5 81.89|
21320|GSK-2011 / GSK 3GK CM 60E|tmerc en lon_0=60 x_0=250000|^|^|^|58.5 50.47 61.5 81.91|
21321|GSK-2011 / GSK 3GK CM 63E|tmerc en lon_0=63 x_0=250000|^|^|^|61.5 51.03 64.5 81.77|
21322|GSK-2011 / GSK 3GK CM 66E|tmerc en lon_0=66 x_0=250000|^|^|^|64.5 54.31 67.5 81.25|
21323|GSK-2011 / GSK 3GK CM 69E|tmerc en lon_0=69 x_0=250000|^|^|^|67.5 54.85 70.5 77.07|
21324|GSK-2011 / GSK 3GK CM 72E|tmerc en lon_0=72 x_0=250000|^|^|^|70.5 53.43 73.5 73.57|
21325|GSK-2011 / GSK 3GK CM 75E|tmerc en lon_0=75 x_0=250000|^|^|^|73.5 53.47 76.5 79.71|
21326|GSK-2011 / GSK 3GK CM 78E|tmerc en lon_0=78 x_0=250000|^|^|^|76.5 51.49 79.5 81.03|
21327|GSK-2011 / GSK 3GK CM 81E|tmerc en lon_0=81 x_0=250000|^|^|^|79.5 50.7 82.5 81.03|
21328|GSK-2011 / GSK 3GK CM 84E|tmerc en lon_0=84 x_0=250000|^|^|^|82.5 49.58 85.5 77.56|
21329|GSK-2011 / GSK 3GK CM 87E|tmerc en lon_0=87 x_0=250000|^|^|^|85.5 49.07 88.5 77.16|
21330|GSK-2011 / GSK 3GK CM 90E|tmerc en lon_0=90 x_0=250000|^|^|^|88.5 49.44 91.5 81.28|
21331|GSK-2011 / GSK 3GK CM 93E|tmerc en lon_0=93 x_0=250000|^|^|^|91.5 50.16 94.5 81.26|
21332|GSK-2011 / GSK 3GK CM 96E|tmerc en lon_0=96 x_0=250000|^|^|^|94.5 49.73 97.5 81.35|
21333|GSK-2011 / GSK 3GK CM 99E|tmerc en lon_0=99 x_0=250000|^|^|^|97.5 49.79 100.5 80.9|
21334|GSK-2011 / GSK 3GK CM 102E|tmerc en lon_0=102 x_0=250000|^|^|^|100.5 50.17 103.5 79.71|
21335|GSK-2011 / GSK 3GK CM 105E|tmerc en lon_0=105 x_0=250000|^|^|^|103.5 50.13 106.5 79.21|
21336|GSK-2011 / GSK 3GK CM 108E|tmerc en lon_0=108 x_0=250000|^|^|^|106.5 49.25 109.5 78.4|
21337|GSK-2011 / GSK 3GK CM 111E|tmerc en lon_0=111 x_0=250000|^|^|^|109.5 49.14 112.5 76.81|
21338|GSK-2011 / GSK 3GK CM 114E|tmerc en lon_0=114 x_0=250000|^|^|^|112.5 49.49 115.5 76.7|
21339|GSK-2011 / GSK 3GK CM 117E|tmerc en lon_0=117 x_0=250000|^|^|^|115.5 49.51 118.5 74.43|
21340|GSK-2011 / GSK 3GK CM 120E|tmerc en lon_0=120 x_0=250000|^|^|^|118.5 49.87 121.5 73.63|
21341|GSK-2011 / GSK 3GK CM 123E|tmerc en lon_0=123 x_0=250000|^|^|^|121.5 53.18 124.5 74|
21342|GSK-2011 / GSK 3GK CM 126E|tmerc en lon_0=126 x_0=250000|^|^|^|124.5 49.88 127.5 74|
21343|GSK-2011 / GSK 3GK CM 129E|tmerc en lon_0=129 x_0=250000|^|^|^|127.5 42.67 130.5 73.59|
21344|GSK-2011 / GSK 3GK CM 132E|tmerc en lon_0=132 x_0=250000|^|^|^|130.5 42.25 133.5 71.99|
21345|GSK-2011 / GSK 3GK CM 135E|tmerc en lon_0=135 x_0=250000|^|^|^|133.5 42.74 136.5 75.9|
21346|GSK-2011 / GSK 3GK CM 138E|tmerc en lon_0=138 x_0=250000|^|^|^|136.5 44.76 139.5 76.27|
21347|GSK-2011 / GSK 3GK CM 141E|tmerc en lon_0=141 x_0=250000|^|^|^|139.5 45.84 142.5 76.23|
21348|GSK-2011 / GSK 3GK CM 144E|tmerc en lon_0=144 x_0=250000|^|^|^|142.5 43.61 145.5 75.98|
21349|GSK-2011 / GSK 3GK CM 147E|tmerc en lon_0=147 x_0=250000|^|^|^|145.5 43.6 148.5 76.76|
21350|GSK-2011 / GSK 3GK CM 150E|tmerc en lon_0=150 x_0=250000|^|^|^|148.5 45.21 151.5 76.82|
21351|GSK-2011 / GSK 3GK CM 153E|tmerc en lon_0=153 x_0=250000|^|^|^|151.5 46.72 154.5 76.26|
21352|GSK-2011 / GSK 3GK CM 156E|tmerc en lon_0=156 x_0=250000|^|^|^|154.5 49.02 157.5 77.2|
21353|GSK-2011 / GSK 3GK CM 159E|tmerc en lon_0=159 x_0=250000|^|^|^|157.5 51.36 160.5 71.12|
21354|GSK-2011 / GSK 3GK CM 162E|tmerc en lon_0=162 x_0=250000|^|^|^|160.5 54.34 163.5 70.98|
21355|GSK-2011 / GSK 3GK CM 165E|tmerc en lon_0=165 x_0=250000|^|^|^|163.5 54.69 166.5 69.82|
21356|GSK-2011 / GSK 3GK CM 168E|tmerc en lon_0=168 x_0=250000|^|^|^|166.5 54.45 169.5 70.07|
21357|GSK-2011 / GSK 3GK CM 171E|tmerc en lon_0=171 x_0=250000|^|^|^|169.5 59.86 172.5 70.19|
21358|GSK-2011 / GSK 3GK CM 174E|tmerc en lon_0=174 x_0=250000|^|^|^|172.5 60.99 175.5 70.02|
21359|GSK-2011 / GSK 3GK CM 177E|tmerc en lon_0=177 x_0=250000|^|^|^|175.5 62.09 178.5 71.1|
21360|GSK-2011 / GSK 3GK CM 180E|tmerc en lon_0=180 x_0=250000|^|^|^|178.5 62.24 -178.5 71.65|
21361|GSK-2011 / GSK 3GK CM 177W|tmerc en lon_0=-177 x_0=250000|^|^|^|-178.5 64.74 -175.5 71.61|
21362|GSK-2011 / GSK 3GK CM 174W|tmerc en lon_0=-174 x_0=250000|^|^|^|-175.5 64.2 -172.5 67.78|
21363|GSK-2011 / GSK 3GK CM 171W|tmerc en lon_0=-171 x_0=250000|^|^|^|-172.5 64.35 -169.57 67.06|
21364|GSK-2011 / GSK 3GK CM 168W|tmerc en lon_0=-168 x_0=250000|^|^|^|-169.22 65.7 -168.97 65.86|
21413|Beijing 1954 / Gauss-Kruger zone 13|tmerc en lon_0=75 x_0=13500000|4214|6378245 298.3|^|73.62 35.42 78.01 41.07|
21414|Beijing 1954 / Gauss-Kruger zone 14|tmerc en lon_0=81 x_0=14500000|^|^|^|77.98 29.16 84 47.23|
21415|Beijing 1954 / Gauss-Kruger zone 15|tmerc en lon_0=87 x_0=15500000|^|^|^|84 27.32 90 49.18|
21416|Beijing 1954 / Gauss-Kruger zone 16|tmerc en lon_0=93 x_0=16500000|^|^|^|90 27.71 96.01 47.9|
21417|Beijing 1954 / Gauss-Kruger zone 17|tmerc en lon_0=99 x_0=17500000|^|^|^|96 21.13 102.01 43.18|
21418|Beijing 1954 / Gauss-Kruger zone 18|tmerc en lon_0=105 x_0=18500000|^|^|^|102 21.53 108 42.47|
21419|Beijing 1954 / Gauss-Kruger zone 19|tmerc en lon_0=111 x_0=19500000|^|^|^|108 18.11 114 45.11|
21420|Beijing 1954 / Gauss-Kruger zone 20|tmerc en lon_0=117 x_0=20500000|^|^|^|114 22.14 120 51.52|
21421|Beijing 1954 / Gauss-Kruger zone 21|tmerc en lon_0=123 x_0=21500000|^|^|^|120 26.34 126 53.56|
21422|Beijing 1954 / Gauss-Kruger zone 22|tmerc en lon_0=129 x_0=22500000|^|^|^|126 40.89 132 52.79|
21423|Beijing 1954 / Gauss-Kruger zone 23|tmerc en lon_0=135 x_0=23500000|^|^|^|132 45.02 134.77 48.4|
21453|Beijing 1954 / Gauss-Kruger CM 75E|tmerc en lon_0=75 x_0=500000|^|^|^|73.62 35.42 78.01 41.07|
21454|Beijing 1954 / Gauss-Kruger CM 81E|tmerc en lon_0=81 x_0=500000|^|^|^|77.98 29.16 84 47.23|
21455|Beijing 1954 / Gauss-Kruger CM 87E|tmerc en lon_0=87 x_0=500000|^|^|^|84 27.32 90 49.18|
21456|Beijing 1954 / Gauss-Kruger CM 93E|tmerc en lon_0=93 x_0=500000|^|^|^|90 27.71 96.01 47.9|
21457|Beijing 1954 / Gauss-Kruger CM 99E|tmerc en lon_0=99 x_0=500000|^|^|^|96 21.13 102.01 43.18|
21458|Beijing 1954 / Gauss-Kruger CM 105E|tmerc en lon_0=105 x_0=500000|^|^|^|102 21.53 108 42.47|
21459|Beijing 1954 / Gauss-Kruger CM 111E|tmerc en lon_0=111 x_0=500000|^|^|^|108 18.11 114 45.11|
21460|Beijing 1954 / Gauss-Kruger CM 117E|tmerc en lon_0=117 x_0=500000|^|^|^|114 22.14 120 51.52|
21461|Beijing 1954 / Gauss-Kruger CM 123E|tmerc en lon_0=123 x_0=500000|^|^|^|120 26.34 126 53.56|
21462|Beijing 1954 / Gauss-Kruger CM 129E|tmerc en lon_0=129 x_0=500000|^|^|^|126 40.89 132 52.79|
21463|Beijing 1954 / Gauss-Kruger CM 135E|tmerc en lon_0=135 x_0=500000|^|^|^|132 45.02 134.77 48.4|
21473|Beijing 1954 / Gauss-Kruger 13N|tmerc en lon_0=75 x_0=500000|^|^|^|73.62 35.42 78.01 41.07|
21474|Beijing 1954 / Gauss-Kruger 14N|tmerc en lon_0=81 x_0=500000|^|^|^|77.98 29.16 84 47.23|
21475|Beijing 1954 / Gauss-Kruger 15N|tmerc en lon_0=87 x_0=500000|^|^|^|84 27.32 90 49.18|
21476|Beijing 1954 / Gauss-Kruger 16N|tmerc en lon_0=93 x_0=500000|^|^|^|90 27.71 96.01 47.9|
21477|Beijing 1954 / Gauss-Kruger 17N|tmerc en lon_0=99 x_0=500000|^|^|^|96 21.13 102.01 43.18|
21478|Beijing 1954 / Gauss-Kruger 18N|tmerc en lon_0=105 x_0=500000|^|^|^|102 21.53 108 42.47|
21479|Beijing 1954 / Gauss-Kruger 19N|tmerc en lon_0=111 x_0=500000|^|^|^|108 18.11 114 45.11|
21480|Beijing 1954 / Gauss-Kruger 20N|tmerc en lon_0=117 x_0=500000|^|^|^|114 22.14 120 51.52|
21481|Beijing 1954 / Gauss-Kruger 21N|tmerc en lon_0=123 x_0=500000|^|^|^|120 26.34 126 53.56|
21482|Beijing 1954 / Gauss-Kruger 22N|tmerc en lon_0=129 x_0=500000|^|^|^|126 40.89 132 52.79|
21483|Beijing 1954 / Gauss-Kruger 23N|tmerc en lon_0=135 x_0=500000|^|^|^|132 45.02 134.77 48.4|
21500|BD50 (Brussels) / Belge Lambert 50|lcc en lat_0=90 lat_1=49.833333333333 lat_2=51.166666666667 x_0=150000 y_0=5400000|4215|6378388 297 4.367975|^|2.5 49.5 6.4 51.51|
21780|Bern 1898 (Bern) / LV03C|somerc en lat_0=46.952405555556|4149|6377397.155 299.1528128 7.4395833333333|^|5.96 45.82 10.49 47.81|
21781|CH1903 / LV03|somerc en lat_0=46.952405555556 lon_0=7.4395833333333 x_0=600000 y_0=200000|^|6377397.155 299.1528128|^|^|
21782|CH1903 / LV03C-G|somerc en lat_0=46.952405555556 lon_0=7.4395833333333|^|^|^|9.47 47.05 9.64 47.28|
21817|Bogota 1975 / UTM zone 17N|tmerc en lon_0=-81 k_0=0.9996 x_0=500000|4218|6378388 297|^||
21818|Bogota 1975 / UTM zone 18N|tmerc en lon_0=-75 k_0=0.9996 x_0=500000|^|^|^|-77.37 7.9 -72 13.68|
21891|Bogota 1975 / Colombia West zone|tmerc en lat_0=4.5990472222222 lon_0=-77.080916666667 x_0=1000000 y_0=1000000|^|^|^|-79.1 0.03 -75.58 10.21|
21892|Bogota 1975 / Colombia Bogota zone|tmerc en lat_0=4.5990472222222 lon_0=-74.080916666667 x_0=1000000 y_0=1000000|^|^|^|-75.59 -2.51 -72.58 11.82|
21893|Bogota 1975 / Colombia East Central zone|tmerc en lat_0=4.5990472222222 lon_0=-71.080916666667 x_0=1000000 y_0=1000000|^|^|^|-72.59 -4.23 -69.58 12.52|
21894|Bogota 1975 / Colombia East|tmerc en lat_0=4.5990472222222 lon_0=-68.080916666667 x_0=1000000 y_0=1000000|^|^|^|-69.59 -2.25 -66.87 6.31|
21896|Bogota 1975 / Colombia West zone|tmerc en lat_0=4.5990472222222 lon_0=-77.080916666667 x_0=1000000 y_0=1000000|^|^|^|-79.1 0.03 -75.58 10.21|
21897|Bogota 1975 / Colombia Bogota zone|tmerc en lat_0=4.5990472222222 lon_0=-74.080916666667 x_0=1000000 y_0=1000000|^|^|^|-75.59 -2.51 -72.58 11.82|
21898|Bogota 1975 / Colombia East Central zone|tmerc en lat_0=4.5990472222222 lon_0=-71.080916666667 x_0=1000000 y_0=1000000|^|^|^|-72.59 -4.23 -69.58 12.52|
21899|Bogota 1975 / Colombia East zone|tmerc en lat_0=4.5990472222222 lon_0=-68.080916666667 x_0=1000000 y_0=1000000|^|^|^|-69.59 -2.25 -66.87 6.31|
22032|Camacupa 1948 / UTM zone 32S|tmerc en lon_0=9 k_0=0.9996 x_0=500000 y_0=10000000|4220|6378249.145 293.465|^|8.2 -17.26 12 -6.03|
22033|Camacupa 1948 / UTM zone 33S|tmerc en lon_0=15 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|12 -17.44 18 -5.82|
22091|Camacupa 1948 / TM 11.30 SE|tmerc en lon_0=11.5 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|10.83 -6.59 11.67 -6.03|
22092|Camacupa 1948 / TM 12 SE|tmerc en lon_0=12 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|8.2 -17.26 13.86 -6.01|
22171|POSGAR 98 / Argentina 1|tmerc en lat_0=-90 lon_0=-72 x_0=1500000|4190|6378137 298.257222101|^|-73.59 -52 -70.5 -36.16|
22172|POSGAR 98 / Argentina 2|tmerc en lat_0=-90 lon_0=-69 x_0=2500000|^|^|^|-70.5 -54.9 -67.49 -24.08|
22173|POSGAR 98 / Argentina 3|tmerc en lat_0=-90 lon_0=-66 x_0=3500000|^|^|^|-67.5 -55.11 -64.49 -21.78|
22174|POSGAR 98 / Argentina 4|tmerc en lat_0=-90 lon_0=-63 x_0=4500000|^|^|^|-64.5 -54.91 -61.5 -21.99|
22175|POSGAR 98 / Argentina 5|tmerc en lat_0=-90 lon_0=-60 x_0=5500000|^|^|^|-61.51 -39.06 -58.5 -23.37|
22176|POSGAR 98 / Argentina 6|tmerc en lat_0=-90 lon_0=-57 x_0=6500000|^|^|^|-58.5 -38.59 -55.49 -24.84|
22177|POSGAR 98 / Argentina 7|tmerc en lat_0=-90 lon_0=-54 x_0=7500000|^|^|^|-55.5 -28.11 -53.65 -25.49|
22181|POSGAR 94 / Argentina 1|tmerc en lat_0=-90 lon_0=-72 x_0=1500000|4694|6378137 298.257223563|^|-73.59 -52 -70.5 -36.16|
22182|POSGAR 94 / Argentina 2|tmerc en lat_0=-90 lon_0=-69 x_0=2500000|^|^|^|-70.5 -54.9 -67.49 -24.08|
22183|POSGAR 94 / Argentina 3|tmerc en lat_0=-90 lon_0=-66 x_0=3500000|^|^|^|-67.5 -55.11 -64.49 -21.78|
22184|POSGAR 94 / Argentina 4|tmerc en lat_0=-90 lon_0=-63 x_0=4500000|^|^|^|-64.5 -54.91 -61.5 -21.99|
22185|POSGAR 94 / Argentina 5|tmerc en lat_0=-90 lon_0=-60 x_0=5500000|^|^|^|-61.51 -39.06 -58.5 -23.37|
22186|POSGAR 94 / Argentina 6|tmerc en lat_0=-90 lon_0=-57 x_0=6500000|^|^|^|-58.5 -38.59 -55.49 -24.84|
22187|POSGAR 94 / Argentina 7|tmerc en lat_0=-90 lon_0=-54 x_0=7500000|^|^|^|-55.5 -28.11 -53.65 -25.49|
22191|Campo Inchauspe / Argentina 1|tmerc en lat_0=-90 lon_0=-72 x_0=1500000|4221|6378388 297|^|-73.59 -52 -70.5 -36.16|
22192|Campo Inchauspe / Argentina 2|tmerc en lat_0=-90 lon_0=-69 x_0=2500000|^|^|^|-70.5 -52.43 -67.49 -24.08|
22193|Campo Inchauspe / Argentina 3|tmerc en lat_0=-90 lon_0=-66 x_0=3500000|^|^|^|-67.5 -49.05 -64.49 -21.78|
22194|Campo Inchauspe / Argentina 4|tmerc en lat_0=-90 lon_0=-63 x_0=4500000|^|^|^|-64.5 -43.14 -61.49 -21.99|
22195|Campo Inchauspe / Argentina 5|tmerc en lat_0=-90 lon_0=-60 x_0=5500000|^|^|^|-61.51 -39.06 -58.5 -23.37|
22196|Campo Inchauspe / Argentina 6|tmerc en lat_0=-90 lon_0=-57 x_0=6500000|^|^|^|-58.5 -38.59 -55.49 -24.84|
22197|Campo Inchauspe / Argentina 7|tmerc en lat_0=-90 lon_0=-54 x_0=7500000|^|^|^|-55.5 -28.11 -53.65 -25.49|
22207|NAD83(CSRS)v2 / UTM zone 7N|tmerc en lon_0=-141 k_0=0.9996 x_0=500000|8237|6378137 298.257222101|^|-141.01 52.05 -138 72.53|
22208|NAD83(CSRS)v2 / UTM zone 8N|tmerc en lon_0=-135 k_0=0.9996 x_0=500000|^|^|^|-138 48.06 -132 79.42|
22209|NAD83(CSRS)v2 / UTM zone 9N|tmerc en lon_0=-129 k_0=0.9996 x_0=500000|^|^|^|-132 46.52 -126 80.93|
22210|NAD83(CSRS)v2 / UTM zone 10N|tmerc en lon_0=-123 k_0=0.9996 x_0=500000|^|^|^|-126 48.13 -120 81.8|
22211|NAD83(CSRS)v2 / UTM zone 11N|tmerc en lon_0=-117 k_0=0.9996 x_0=500000|^|^|^|-120 48.99 -114 83.5|
22212|NAD83(CSRS)v2 / UTM zone 12N|tmerc en lon_0=-111 k_0=0.9996 x_0=500000|^|^|^|-114 48.99 -108 84|
22213|NAD83(CSRS)v2 / UTM zone 13N|tmerc en lon_0=-105 k_0=0.9996 x_0=500000|^|^|^|-108 48.99 -102 84|
22214|NAD83(CSRS)v2 / UTM zone 14N|tmerc en lon_0=-99 k_0=0.9996 x_0=500000|^|^|^|-102 48.99 -96 84|
22215|NAD83(CSRS)v2 / UTM zone 15N|tmerc en lon_0=-93 k_0=0.9996 x_0=500000|^|^|^|-96 48.03 -90 84|
22216|NAD83(CSRS)v2 / UTM zone 16N|tmerc en lon_0=-87 k_0=0.9996 x_0=500000|^|^|^|-90 46.11 -84 84|
22217|NAD83(CSRS)v2 / UTM zone 17N|tmerc en lon_0=-81 k_0=0.9996 x_0=500000|^|^|^|-84 41.67 -78 84|
22218|NAD83(CSRS)v2 / UTM zone 18N|tmerc en lon_0=-75 k_0=0.9996 x_0=500000|^|^|^|-78 43.63 -72 84|
22219|NAD83(CSRS)v2 / UTM zone 19N|tmerc en lon_0=-69 k_0=0.9996 x_0=500000|^|^|^|-72 40.8 -66 84|
22220|NAD83(CSRS)v2 / UTM zone 20N|tmerc en lon_0=-63 k_0=0.9996 x_0=500000|^|^|^|-66 40.04 -60 84|
22221|NAD83(CSRS)v2 / UTM zone 21N|tmerc en lon_0=-57 k_0=0.9996 x_0=500000|^|^|^|-60 38.56 -54 84|
22222|NAD83(CSRS)v2 / UTM zone 22N|tmerc en lon_0=-51 k_0=0.9996 x_0=500000|^|^|^|-54 39.5 -47.99 57.65|
22229|RGSH2020 UTM zone 29N|tmerc en lon_0=-9 k_0=0.9996 x_0=500000|10299|^|^|-8.67 25.73 -6 29.85|
22230|RGSH2020 UTM zone 30N|tmerc en lon_0=-3 k_0=0.9996 x_0=500000|^|^|^|-6 21.82 0 37.01|
22231|RGSH2020 UTM zone 31N|tmerc en lon_0=3 k_0=0.9996 x_0=500000|^|^|^|0 18.97 6.01 38.77|
22232|RGSH2020 UTM zone 32N|tmerc en lon_0=9 k_0=0.9996 x_0=500000|^|^|^|6 19.6 11.99 38.8|
22234|Cape / UTM zone 34S|tmerc en lon_0=21 k_0=0.9996 x_0=500000 y_0=10000000|4222|6378249.145 293.4663077|^|19.99 -26.88 24 -17.99|
22235|Cape / UTM zone 35S|tmerc en lon_0=27 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|24 -25.84 29.38 -17.78|
22236|Cape / UTM zone 36S|tmerc en lon_0=33 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|21 -26.88 27 -17.78|
22239|NAD83(CSRS)v2 / PEI Stereographic|sterea en lat_0=47.25 lon_0=-63 k_0=0.999912 x_0=400000 y_0=800000|8237|6378137 298.257222101|^|-64.49 45.9 -61.9 47.09|
22240|NAD83(CSRS)v2 / NB Stereographic|sterea en lat_0=46.5 lon_0=-66.5 k_0=0.999912 x_0=2500000 y_0=7500000|^|^|^|-69.05 44.56 -63.7 48.07|
22243|NAD83(CSRS)v2 / SCoPQ zone 3|tmerc en lon_0=-58.5 k_0=0.9999 x_0=304800|^|^|^|-60 50.2 -57.1 52.01|
22244|NAD83(CSRS)v2 / SCoPQ zone 4|tmerc en lon_0=-61.5 k_0=0.9999 x_0=304800|^|^|^|-63 47.16 -60 52.01|
22245|NAD83(CSRS)v2 / SCoPQ zone 5|tmerc en lon_0=-64.5 k_0=0.9999 x_0=304800|^|^|^|-66 47.95 -63 60.42|
22246|NAD83(CSRS)v2 / SCoPQ zone 6|tmerc en lon_0=-67.5 k_0=0.9999 x_0=304800|^|^|^|-69 47.31 -66 59|
22247|NAD83(CSRS)v2 / SCoPQ zone 7|tmerc en lon_0=-70.5 k_0=0.9999 x_0=304800|^|^|^|-72 45.01 -69 61.8|
22248|NAD83(CSRS)v2 / SCoPQ zone 8|tmerc en lon_0=-73.5 k_0=0.9999 x_0=304800|^|^|^|-75 44.99 -72 62.53|
22249|NAD83(CSRS)v2 / SCoPQ zone 9|tmerc en lon_0=-76.5 k_0=0.9999 x_0=304800|^|^|^|-78 45.37 -75 62.62|
22250|NAD83(CSRS)v2 / SCoPQ zone 10|tmerc en lon_0=-79.5 k_0=0.9999 x_0=304800|^|^|^|-79.85 46.23 -78 62.45|
22262|NAD83(CSRS)v2 / Alberta 3TM ref merid 111 W|tmerc en lon_0=-111 k_0=0.9999|^|^|^|-112.5 48.99 -109.98 60|
22263|NAD83(CSRS)v2 / Alberta 3TM ref merid 114 W|tmerc en lon_0=-114 k_0=0.9999|^|^|^|-115.5 48.99 -112.5 60|
22264|NAD83(CSRS)v2 / Alberta 3TM ref merid 117 W|tmerc en lon_0=-117 k_0=0.9999|^|^|^|-118.5 50.77 -115.5 60|
22265|NAD83(CSRS)v2 / Alberta 3TM ref merid 120 W|tmerc en lon_0=-120 k_0=0.9999|^|^|^|-120 52.88 -118.5 60|
22275|Cape / Lo15|tmerc ws lon_0=15|4222|6378249.145 293.4663077|^|14.35 -23.15 14.6 -22.68|
22277|Cape / Lo17|tmerc ws lon_0=17|^|^|^|16.45 -33.1 18 -28.03|
22279|Cape / Lo19|tmerc ws lon_0=19|^|^|^|17.99 -34.88 20 -28.38|
22281|Cape / Lo21|tmerc ws lon_0=21|^|^|^|19.99 -34.88 22.01 -24.76|
22283|Cape / Lo23|tmerc ws lon_0=23|^|^|^|22 -34.26 24.01 -25.26|
22285|Cape / Lo25|tmerc ws lon_0=25|^|^|^|24 -34.26 26.01 -24.71|
22287|Cape / Lo27|tmerc ws lon_0=27|^|^|^|26 -33.83 28 -22.92|
22289|Cape / Lo29|tmerc ws lon_0=29|^|^|^|27.99 -33.03 30.01 -22.13|
22291|Cape / Lo31|tmerc ws lon_0=31|^|^|^|29.99 -31.38 32.02 -22.22|
22293|Cape / Lo33|tmerc ws lon_0=33|^|^|^|31.95 -28.94 32.95 -26.8|
22300|Carthage (Paris) / Tunisia Mining Grid|!its method is Tunisia Mining Grid
22307|NAD83(CSRS)v3 / UTM zone 7N|tmerc en lon_0=-141 k_0=0.9996 x_0=500000|8240|6378137 298.257222101|metre=1|-141.01 52.05 -138 72.53|
22308|NAD83(CSRS)v3 / UTM zone 8N|tmerc en lon_0=-135 k_0=0.9996 x_0=500000|^|^|^|-138 48.06 -132 79.42|
22309|NAD83(CSRS)v3 / UTM zone 9N|tmerc en lon_0=-129 k_0=0.9996 x_0=500000|^|^|^|-132 46.52 -126 80.93|
22310|NAD83(CSRS)v3 / UTM zone 10N|tmerc en lon_0=-123 k_0=0.9996 x_0=500000|^|^|^|-126 48.13 -120 81.8|
22311|NAD83(CSRS)v3 / UTM zone 11N|tmerc en lon_0=-117 k_0=0.9996 x_0=500000|^|^|^|-120 48.99 -114 83.5|
22312|NAD83(CSRS)v3 / UTM zone 12N|tmerc en lon_0=-111 k_0=0.9996 x_0=500000|^|^|^|-114 48.99 -108 84|
22313|NAD83(CSRS)v3 / UTM zone 13N|tmerc en lon_0=-105 k_0=0.9996 x_0=500000|^|^|^|-108 48.99 -102 84|
22314|NAD83(CSRS)v3 / UTM zone 14N|tmerc en lon_0=-99 k_0=0.9996 x_0=500000|^|^|^|-102 48.99 -96 84|
22315|NAD83(CSRS)v3 / UTM zone 15N|tmerc en lon_0=-93 k_0=0.9996 x_0=500000|^|^|^|-96 48.03 -90 84|
22316|NAD83(CSRS)v3 / UTM zone 16N|tmerc en lon_0=-87 k_0=0.9996 x_0=500000|^|^|^|-90 46.11 -84 84|
22317|NAD83(CSRS)v3 / UTM zone 17N|tmerc en lon_0=-81 k_0=0.9996 x_0=500000|^|^|^|-84 41.67 -78 84|
22318|NAD83(CSRS)v3 / UTM zone 18N|tmerc en lon_0=-75 k_0=0.9996 x_0=500000|^|^|^|-78 43.63 -72 84|
22319|NAD83(CSRS)v3 / UTM zone 19N|tmerc en lon_0=-69 k_0=0.9996 x_0=500000|^|^|^|-72 40.8 -66 84|
22320|NAD83(CSRS)v3 / UTM zone 20N|tmerc en lon_0=-63 k_0=0.9996 x_0=500000|^|^|^|-66 40.04 -60 84|
22321|NAD83(CSRS)v3 / UTM zone 21N|tmerc en lon_0=-57 k_0=0.9996 x_0=500000|^|^|^|-60 38.56 -54 84|
22322|NAD83(CSRS)v3 / UTM zone 22N|tmerc en lon_0=-51 k_0=0.9996 x_0=500000|^|^|^|-54 39.5 -47.99 57.65|
22332|Carthage / UTM zone 32N|tmerc en lon_0=9 k_0=0.9996 x_0=500000|4223|6378249.2 293.46602129363|^|7.81 33.22 13.67 38.41|
22337|NAD83(CSRS)v3 / MTM NS 1997 zone 5|tmerc en lon_0=-64.5 k_0=0.9999 x_0=15500000|8240|6378137 298.257222101|^|-66.28 43.41 -63 46.02|
22338|NAD83(CSRS)v3 / MTM NS 1997 zone 4|tmerc en lon_0=-61.5 k_0=0.9999 x_0=14500000|^|^|^|-63 44.64 -59.73 47.08|
22348|NAD83(CSRS)v3 / MTM zone 8|tmerc en lon_0=-73.5 k_0=0.9999 x_0=304800|^|^|^|-75 44.98 -74.35 45.65|
22349|NAD83(CSRS)v3 / MTM zone 9|tmerc en lon_0=-76.5 k_0=0.9999 x_0=304800|^|^|^|-78 43.63 -75 46.25|
22350|NAD83(CSRS)v3 / MTM zone 10|tmerc en lon_0=-79.5 k_0=0.9999 x_0=304800|^|^|^|-81 42.26 -77.99 47.33|
22351|NAD83(CSRS)v3 / MTM zone 11|tmerc en lon_0=-82.5 k_0=0.9999 x_0=304800|^|^|^|-83.6 41.67 -81 46|
22352|NAD83(CSRS)v3 / MTM zone 12|tmerc en lon_0=-81 k_0=0.9999 x_0=304800|^|^|^|-82.5 46 -79.5 55.21|
22353|NAD83(CSRS)v3 / MTM zone 13|tmerc en lon_0=-84 k_0=0.9999 x_0=304800|^|^|^|-85.5 46 -82.5 55.59|
22354|NAD83(CSRS)v3 / MTM zone 14|tmerc en lon_0=-87 k_0=0.9999 x_0=304800|^|^|^|-88.5 47.17 -85.5 56.7|
22355|NAD83(CSRS)v3 / MTM zone 15|tmerc en lon_0=-90 k_0=0.9999 x_0=304800|^|^|^|-91.5 47.97 -88.5 56.9|
22356|NAD83(CSRS)v3 / MTM zone 16|tmerc en lon_0=-93 k_0=0.9999 x_0=304800|^|^|^|-94.5 48.06 -91.5 55.2|
22357|NAD83(CSRS)v3 / MTM zone 17|tmerc en lon_0=-96 k_0=0.9999 x_0=304800|^|^|^|-95.16 48.69 -94.5 53.24|
22391|Carthage / Nord Tunisie|lcc en lat_1=36 lat_0=36 lon_0=9.9 k_0=0.999625544 x_0=500000 y_0=300000 lat_2=36|4223|6378249.2 293.46602129363|^|8.18 34.65 11.37 37.4|
22392|Carthage / Sud Tunisie|lcc en lat_1=33.3 lat_0=33.3 lon_0=9.9 k_0=0.999625769 x_0=500000 y_0=300000 lat_2=33.3|^|^|^|7.49 30.23 11.59 34.66|
22407|NAD83(CSRS)v4 / UTM zone 7N|tmerc en lon_0=-141 k_0=0.9996 x_0=500000|8246|6378137 298.257222101|^|-141.01 52.05 -138 72.53|
22408|NAD83(CSRS)v4 / UTM zone 8N|tmerc en lon_0=-135 k_0=0.9996 x_0=500000|^|^|^|-138 48.06 -132 79.42|
22409|NAD83(CSRS)v4 / UTM zone 9N|tmerc en lon_0=-129 k_0=0.9996 x_0=500000|^|^|^|-132 46.52 -126 80.93|
22410|NAD83(CSRS)v4 / UTM zone 10N|tmerc en lon_0=-123 k_0=0.9996 x_0=500000|^|^|^|-126 48.13 -120 81.8|
22411|NAD83(CSRS)v4 / UTM zone 11N|tmerc en lon_0=-117 k_0=0.9996 x_0=500000|^|^|^|-120 48.99 -114 83.5|
22412|NAD83(CSRS)v4 / UTM zone 12N|tmerc en lon_0=-111 k_0=0.9996 x_0=500000|^|^|^|-114 48.99 -108 84|
22413|NAD83(CSRS)v4 / UTM zone 13N|tmerc en lon_0=-105 k_0=0.9996 x_0=500000|^|^|^|-108 48.99 -102 84|
22414|NAD83(CSRS)v4 / UTM zone 14N|tmerc en lon_0=-99 k_0=0.9996 x_0=500000|^|^|^|-102 48.99 -96 84|
22415|NAD83(CSRS)v4 / UTM zone 15N|tmerc en lon_0=-93 k_0=0.9996 x_0=500000|^|^|^|-96 48.03 -90 84|
22416|NAD83(CSRS)v4 / UTM zone 16N|tmerc en lon_0=-87 k_0=0.9996 x_0=500000|^|^|^|-90 46.11 -84 84|
22417|NAD83(CSRS)v4 / UTM zone 17N|tmerc en lon_0=-81 k_0=0.9996 x_0=500000|^|^|^|-84 41.67 -78 84|
22418|NAD83(CSRS)v4 / UTM zone 18N|tmerc en lon_0=-75 k_0=0.9996 x_0=500000|^|^|^|-78 43.63 -72 84|
22419|NAD83(CSRS)v4 / UTM zone 19N|tmerc en lon_0=-69 k_0=0.9996 x_0=500000|^|^|^|-72 40.8 -66 84|
22420|NAD83(CSRS)v4 / UTM zone 20N|tmerc en lon_0=-63 k_0=0.9996 x_0=500000|^|^|^|-66 40.04 -60 84|
22421|NAD83(CSRS)v4 / UTM zone 21N|tmerc en lon_0=-57 k_0=0.9996 x_0=500000|^|^|^|-60 38.56 -54 84|
22422|NAD83(CSRS)v4 / UTM zone 22N|tmerc en lon_0=-51 k_0=0.9996 x_0=500000|^|^|^|-54 39.5 -47.99 57.65|
22462|NAD83(CSRS)v4 / Alberta 3TM ref merid 111 W|tmerc en lon_0=-111 k_0=0.9999|^|^|^|-112.5 48.99 -109.98 60|
22463|NAD83(CSRS)v4 / Alberta 3TM ref merid 114 W|tmerc en lon_0=-114 k_0=0.9999|^|^|^|-115.5 48.99 -112.5 60|
22464|NAD83(CSRS)v4 / Alberta 3TM ref merid 117 W|tmerc en lon_0=-117 k_0=0.9999|^|^|^|-118.5 50.77 -115.5 60|
22465|NAD83(CSRS)v4 / Alberta 3TM ref merid 120 W|tmerc en lon_0=-120 k_0=0.9999|^|^|^|-120 52.88 -118.5 60|
22521|Corrego Alegre 1970-72 / UTM zone 21S|tmerc en lon_0=-57 k_0=0.9996 x_0=500000 y_0=10000000|4225|6378388 297|^|-58.16 -31.91 -54 -17.99|
22522|Corrego Alegre 1970-72 / UTM zone 22S|tmerc en lon_0=-51 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-54 -33.78 -48 -15|
22523|Corrego Alegre 1970-72 / UTM zone 23S|tmerc en lon_0=-45 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-48 -25.29 -42 -15|
22524|Corrego Alegre 1970-72 / UTM zone 24S|tmerc en lon_0=-39 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-42 -22.96 -36 -2.68|
22525|Corrego Alegre 1970-72 / UTM zone 25S|tmerc en lon_0=-33 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-36 -10.1 -34.74 -4.99|
22607|NAD83(CSRS)v6 / UTM zone 7N|tmerc en lon_0=-141 k_0=0.9996 x_0=500000|8252|6378137 298.257222101|^|-141.01 52.05 -138 72.53|
22608|NAD83(CSRS)v6 / UTM zone 8N|tmerc en lon_0=-135 k_0=0.9996 x_0=500000|^|^|^|-138 48.06 -132 79.42|
22609|NAD83(CSRS)v6 / UTM zone 9N|tmerc en lon_0=-129 k_0=0.9996 x_0=500000|^|^|^|-132 46.52 -126 80.93|
22610|NAD83(CSRS)v6 / UTM zone 10N|tmerc en lon_0=-123 k_0=0.9996 x_0=500000|^|^|^|-126 48.13 -120 81.8|
22611|NAD83(CSRS)v6 / UTM zone 11N|tmerc en lon_0=-117 k_0=0.9996 x_0=500000|^|^|^|-120 48.99 -114 83.5|
22612|NAD83(CSRS)v6 / UTM zone 12N|tmerc en lon_0=-111 k_0=0.9996 x_0=500000|^|^|^|-114 48.99 -108 84|
22613|NAD83(CSRS)v6 / UTM zone 13N|tmerc en lon_0=-105 k_0=0.9996 x_0=500000|^|^|^|-108 48.99 -102 84|
22614|NAD83(CSRS)v6 / UTM zone 14N|tmerc en lon_0=-99 k_0=0.9996 x_0=500000|^|^|^|-102 48.99 -96 84|
22615|NAD83(CSRS)v6 / UTM zone 15N|tmerc en lon_0=-93 k_0=0.9996 x_0=500000|^|^|^|-96 48.03 -90 84|
22616|NAD83(CSRS)v6 / UTM zone 16N|tmerc en lon_0=-87 k_0=0.9996 x_0=500000|^|^|^|-90 46.11 -84 84|
22617|NAD83(CSRS)v6 / UTM zone 17N|tmerc en lon_0=-81 k_0=0.9996 x_0=500000|^|^|^|-84 41.67 -78 84|
22618|NAD83(CSRS)v6 / UTM zone 18N|tmerc en lon_0=-75 k_0=0.9996 x_0=500000|^|^|^|-78 43.63 -72 84|
22619|NAD83(CSRS)v6 / UTM zone 19N|tmerc en lon_0=-69 k_0=0.9996 x_0=500000|^|^|^|-72 40.8 -66 84|
22620|NAD83(CSRS)v6 / UTM zone 20N|tmerc en lon_0=-63 k_0=0.9996 x_0=500000|^|^|^|-66 40.04 -60 84|
22621|NAD83(CSRS)v6 / UTM zone 21N|tmerc en lon_0=-57 k_0=0.9996 x_0=500000|^|^|^|-60 38.56 -54 84|
22622|NAD83(CSRS)v6 / UTM zone 22N|tmerc en lon_0=-51 k_0=0.9996 x_0=500000|^|^|^|-54 39.5 -47.99 57.65|
22639|NAD83(CSRS)v6 / PEI Stereographic|sterea en lat_0=47.25 lon_0=-63 k_0=0.999912 x_0=400000 y_0=800000|^|^|^|-64.49 45.9 -61.9 47.09|
22641|NAD83(CSRS)v6 / MTM zone 1|tmerc en lon_0=-53 k_0=0.9999 x_0=304800|^|^|^|-54.5 46.56 -52.54 49.89|
22642|NAD83(CSRS)v6 / MTM zone 2|tmerc en lon_0=-56 k_0=0.9999 x_0=304800|^|^|^|-57.5 46.81 -54.49 54.71|
22643|NAD83(CSRS)v6 / MTM zone 3|tmerc en lon_0=-58.5 k_0=0.9999 x_0=304800|^|^|^|-59.48 47.5 -57.5 50.54|
22644|NAD83(CSRS)v6 / MTM zone 4|tmerc en lon_0=-61.5 k_0=0.9999 x_0=304800|^|^|^|-63 52 -60 58.92|
22645|NAD83(CSRS)v6 / MTM zone 5|tmerc en lon_0=-64.5 k_0=0.9999 x_0=304800|^|^|^|-66 51.58 -63 60.52|
22646|NAD83(CSRS)v6 / MTM zone 6|tmerc en lon_0=-67.5 k_0=0.9999 x_0=304800|^|^|^|-67.81 52.05 -66 55.34|
22648|NAD83(CSRS)v6 / MTM zone 8|tmerc en lon_0=-73.5 k_0=0.9999 x_0=304800|^|^|^|-75 44.98 -74.35 45.65|
22649|NAD83(CSRS)v6 / MTM zone 9|tmerc en lon_0=-76.5 k_0=0.9999 x_0=304800|^|^|^|-78 43.63 -75 46.25|
22650|NAD83(CSRS)v6 / MTM zone 10|tmerc en lon_0=-79.5 k_0=0.9999 x_0=304800|^|^|^|-81 42.26 -77.99 47.33|
22651|NAD83(CSRS)v6 / MTM zone 11|tmerc en lon_0=-82.5 k_0=0.9999 x_0=304800|^|^|^|-83.6 41.67 -81 46|
22652|NAD83(CSRS)v6 / MTM zone 12|tmerc en lon_0=-81 k_0=0.9999 x_0=304800|^|^|^|-82.5 46 -79.5 55.21|
22653|NAD83(CSRS)v6 / MTM zone 13|tmerc en lon_0=-84 k_0=0.9999 x_0=304800|^|^|^|-85.5 46 -82.5 55.59|
22654|NAD83(CSRS)v6 / MTM zone 14|tmerc en lon_0=-87 k_0=0.9999 x_0=304800|^|^|^|-88.5 47.17 -85.5 56.7|
22655|NAD83(CSRS)v6 / MTM zone 15|tmerc en lon_0=-90 k_0=0.9999 x_0=304800|^|^|^|-91.5 47.97 -88.5 56.9|
22656|NAD83(CSRS)v6 / MTM zone 16|tmerc en lon_0=-93 k_0=0.9999 x_0=304800|^|^|^|-94.5 48.06 -91.5 55.2|
22657|NAD83(CSRS)v6 / MTM zone 17|tmerc en lon_0=-96 k_0=0.9999 x_0=304800|^|^|^|-95.16 48.69 -94.5 53.24|
22700|Deir ez Zor / Levant Zone|!its method is Lambert Conic Near-Conformal
22707|NAD83(CSRS)v7 / UTM zone 7N|tmerc en lon_0=-141 k_0=0.9996 x_0=500000|8255|6378137 298.257222101|metre=1|-141.01 52.05 -138 72.53|
22708|NAD83(CSRS)v7 / UTM zone 8N|tmerc en lon_0=-135 k_0=0.9996 x_0=500000|^|^|^|-138 48.06 -132 79.42|
22709|NAD83(CSRS)v7 / UTM zone 9N|tmerc en lon_0=-129 k_0=0.9996 x_0=500000|^|^|^|-132 46.52 -126 80.93|
22710|NAD83(CSRS)v7 / UTM zone 10N|tmerc en lon_0=-123 k_0=0.9996 x_0=500000|^|^|^|-126 48.13 -120 81.8|
22711|NAD83(CSRS)v7 / UTM zone 11N|tmerc en lon_0=-117 k_0=0.9996 x_0=500000|^|^|^|-120 48.99 -114 83.5|
22712|NAD83(CSRS)v7 / UTM zone 12N|tmerc en lon_0=-111 k_0=0.9996 x_0=500000|^|^|^|-114 48.99 -108 84|
22713|NAD83(CSRS)v7 / UTM zone 13N|tmerc en lon_0=-105 k_0=0.9996 x_0=500000|^|^|^|-108 48.99 -102 84|
22714|NAD83(CSRS)v7 / UTM zone 14N|tmerc en lon_0=-99 k_0=0.9996 x_0=500000|^|^|^|-102 48.99 -96 84|
22715|NAD83(CSRS)v7 / UTM zone 15N|tmerc en lon_0=-93 k_0=0.9996 x_0=500000|^|^|^|-96 48.03 -90 84|
22716|NAD83(CSRS)v7 / UTM zone 16N|tmerc en lon_0=-87 k_0=0.9996 x_0=500000|^|^|^|-90 46.11 -84 84|
22717|NAD83(CSRS)v7 / UTM zone 17N|tmerc en lon_0=-81 k_0=0.9996 x_0=500000|^|^|^|-84 41.67 -78 84|
22718|NAD83(CSRS)v7 / UTM zone 18N|tmerc en lon_0=-75 k_0=0.9996 x_0=500000|^|^|^|-78 43.63 -72 84|
22719|NAD83(CSRS)v7 / UTM zone 19N|tmerc en lon_0=-69 k_0=0.9996 x_0=500000|^|^|^|-72 40.8 -66 84|
22720|NAD83(CSRS)v7 / UTM zone 20N|tmerc en lon_0=-63 k_0=0.9996 x_0=500000|^|^|^|-66 40.04 -60 84|
22721|NAD83(CSRS)v7 / UTM zone 21N|tmerc en lon_0=-57 k_0=0.9996 x_0=500000|^|^|^|-60 38.56 -54 84|
22722|NAD83(CSRS)v7 / UTM zone 22N|tmerc en lon_0=-51 k_0=0.9996 x_0=500000|^|^|^|-54 39.5 -47.99 57.65|
22739|NAD83(CSRS)v7 / PEI Stereographic|sterea en lat_0=47.25 lon_0=-63 k_0=0.999912 x_0=400000 y_0=800000|^|^|^|-64.49 45.9 -61.9 47.09|
22762|NAD83(CSRS)v7 / Alberta 3TM ref merid 111 W|tmerc en lon_0=-111 k_0=0.9999|^|^|^|-112.5 48.99 -109.98 60|
22763|NAD83(CSRS)v7 / Alberta 3TM ref merid 114 W|tmerc en lon_0=-114 k_0=0.9999|^|^|^|-115.5 48.99 -112.5 60|
22764|NAD83(CSRS)v7 / Alberta 3TM ref merid 117 W|tmerc en lon_0=-117 k_0=0.9999|^|^|^|-118.5 50.77 -115.5 60|
22765|NAD83(CSRS)v7 / Alberta 3TM ref merid 120 W|tmerc en lon_0=-120 k_0=0.9999|^|^|^|-120 52.88 -118.5 60|
22770|Deir ez Zor / Syria Lambert|lcc en lat_1=34.65 lat_0=34.65 lon_0=37.35 k_0=0.9996256 x_0=300000 y_0=300000 lat_2=34.65|4227|6378249.2 293.46602129363|^|35.04 32.31 42.38 37.3|
22780|Deir ez Zor / Levant Stereographic|sterea en lat_0=34.2 lon_0=39.15 k_0=0.9995341|^|^|^|^|
22807|NAD 1983 (CSRS) v8 UTM zone 7N|tmerc en lon_0=-141 k_0=0.9996 x_0=500000|10414|6378137 298.257222101|^|-141.01 52.05 -138 72.53|
22808|NAD 1983 (CSRS) v8 UTM zone 8N|tmerc en lon_0=-135 k_0=0.9996 x_0=500000|^|^|^|-138 48.06 -132 79.42|
22809|NAD 1983 (CSRS) v8 UTM zone 9N|tmerc en lon_0=-129 k_0=0.9996 x_0=500000|^|^|^|-132 46.52 -126 80.93|
22810|NAD 1983 (CSRS) v8 UTM zone 10N|tmerc en lon_0=-123 k_0=0.9996 x_0=500000|^|^|^|-126 48.13 -120 81.8|
22811|NAD 1983 (CSRS) v8 UTM zone 11N|tmerc en lon_0=-117 k_0=0.9996 x_0=500000|^|^|^|-120 48.99 -114 83.5|
22812|NAD 1983 (CSRS) v8 UTM zone 12N|tmerc en lon_0=-111 k_0=0.9996 x_0=500000|^|^|^|-114 48.99 -108 84|
22813|NAD 1983 (CSRS) v8 UTM zone 13N|tmerc en lon_0=-105 k_0=0.9996 x_0=500000|^|^|^|-110 49 -101.34 60.01|
22814|NAD 1983 (CSRS) v8 UTM zone 14N|tmerc en lon_0=-99 k_0=0.9996 x_0=500000|^|^|^|-102 48.99 -96 84|
22815|NAD 1983 (CSRS) v8 UTM zone 15N|tmerc en lon_0=-93 k_0=0.9996 x_0=500000|^|^|^|-96 48.03 -90 84|` as string;
