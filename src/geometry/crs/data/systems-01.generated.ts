// Made by scripts/crs/generate.mjs. EPSG Dataset © IOGP; Esri definitions, Apache-2.0; PROJ, MIT.
export default `2401|Beijing 1954 / 3-degree Gauss-Kruger zone 25|tmerc en lon_0=75 x_0=25500000|4214|6378245 298.3|metre=1|73.62 35.81 76.5 40.65|
2402|Beijing 1954 / 3-degree Gauss-Kruger zone 26|tmerc en lon_0=78 x_0=26500000|^|^|^|76.5 31.03 79.5 41.83|
2403|Beijing 1954 / 3-degree Gauss-Kruger zone 27|tmerc en lon_0=81 x_0=27500000|^|^|^|79.5 29.95 82.51 45.88|
2404|Beijing 1954 / 3-degree Gauss-Kruger zone 28|tmerc en lon_0=84 x_0=28500000|^|^|^|82.5 28.26 85.5 47.23|
2405|Beijing 1954 / 3-degree Gauss-Kruger zone 29|tmerc en lon_0=87 x_0=29500000|^|^|^|85.5 27.8 88.5 49.18|
2406|Beijing 1954 / 3-degree Gauss-Kruger zone 30|tmerc en lon_0=90 x_0=30500000|^|^|^|88.49 27.32 91.51 48.42|
2407|Beijing 1954 / 3-degree Gauss-Kruger zone 31|tmerc en lon_0=93 x_0=31500000|^|^|^|91.5 27.71 94.5 45.13|
2408|Beijing 1954 / 3-degree Gauss-Kruger zone 32|tmerc en lon_0=96 x_0=32500000|^|^|^|94.5 28.23 97.51 44.5|
2409|Beijing 1954 / 3-degree Gauss-Kruger zone 33|tmerc en lon_0=99 x_0=33500000|^|^|^|97.5 21.43 100.5 42.76|
2410|Beijing 1954 / 3-degree Gauss-Kruger zone 34|tmerc en lon_0=102 x_0=34500000|^|^|^|100.5 21.13 103.5 42.69|
2411|Beijing 1954 / 3-degree Gauss-Kruger zone 35|tmerc en lon_0=105 x_0=35500000|^|^|^|103.5 22.5 106.51 42.21|
2412|Beijing 1954 / 3-degree Gauss-Kruger zone 36|tmerc en lon_0=108 x_0=36500000|^|^|^|106.5 18.19 109.51 42.47|
2413|Beijing 1954 / 3-degree Gauss-Kruger zone 37|tmerc en lon_0=111 x_0=37500000|^|^|^|109.5 18.11 112.5 45.11|
2414|Beijing 1954 / 3-degree Gauss-Kruger zone 38|tmerc en lon_0=114 x_0=38500000|^|^|^|112.5 21.52 115.5 45.45|
2415|Beijing 1954 / 3-degree Gauss-Kruger zone 39|tmerc en lon_0=117 x_0=39500000|^|^|^|115.5 22.6 118.5 49.88|
2416|Beijing 1954 / 3-degree Gauss-Kruger zone 40|tmerc en lon_0=120 x_0=40500000|^|^|^|118.5 24.43 121.5 53.33|
2417|Beijing 1954 / 3-degree Gauss-Kruger zone 41|tmerc en lon_0=123 x_0=41500000|^|^|^|121.5 28.22 124.5 53.56|
2418|Beijing 1954 / 3-degree Gauss-Kruger zone 42|tmerc en lon_0=126 x_0=42500000|^|^|^|124.5 40.19 127.5 53.2|
2419|Beijing 1954 / 3-degree Gauss-Kruger zone 43|tmerc en lon_0=129 x_0=43500000|^|^|^|127.5 41.37 130.5 50.25|
2420|Beijing 1954 / 3-degree Gauss-Kruger zone 44|tmerc en lon_0=132 x_0=44500000|^|^|^|130.5 42.42 133.5 48.88|
2421|Beijing 1954 / 3-degree Gauss-Kruger zone 45|tmerc en lon_0=135 x_0=45500000|^|^|^|133.5 45.85 134.77 48.4|
2422|Beijing 1954 / 3-degree Gauss-Kruger CM 75E|tmerc en lon_0=75 x_0=500000|^|^|^|73.62 35.81 76.5 40.65|
2423|Beijing 1954 / 3-degree Gauss-Kruger CM 78E|tmerc en lon_0=78 x_0=500000|^|^|^|76.5 31.03 79.5 41.83|
2424|Beijing 1954 / 3-degree Gauss-Kruger CM 81E|tmerc en lon_0=81 x_0=500000|^|^|^|79.5 29.95 82.51 45.88|
2425|Beijing 1954 / 3-degree Gauss-Kruger CM 84E|tmerc en lon_0=84 x_0=500000|^|^|^|82.5 28.26 85.5 47.23|
2426|Beijing 1954 / 3-degree Gauss-Kruger CM 87E|tmerc en lon_0=87 x_0=500000|^|^|^|85.5 27.8 88.5 49.18|
2427|Beijing 1954 / 3-degree Gauss-Kruger CM 90E|tmerc en lon_0=90 x_0=500000|^|^|^|88.49 27.32 91.51 48.42|
2428|Beijing 1954 / 3-degree Gauss-Kruger CM 93E|tmerc en lon_0=93 x_0=500000|^|^|^|91.5 27.71 94.5 45.13|
2429|Beijing 1954 / 3-degree Gauss-Kruger CM 96E|tmerc en lon_0=96 x_0=500000|^|^|^|94.5 28.23 97.51 44.5|
2430|Beijing 1954 / 3-degree Gauss-Kruger CM 99E|tmerc en lon_0=99 x_0=500000|^|^|^|97.5 21.43 100.5 42.76|
2431|Beijing 1954 / 3-degree Gauss-Kruger CM 102E|tmerc en lon_0=102 x_0=500000|^|^|^|100.5 21.13 103.5 42.69|
2432|Beijing 1954 / 3-degree Gauss-Kruger CM 105E|tmerc en lon_0=105 x_0=500000|^|^|^|103.5 22.5 106.51 42.21|
2433|Beijing 1954 / 3-degree Gauss-Kruger CM 108E|tmerc en lon_0=108 x_0=500000|^|^|^|106.5 18.19 109.51 42.47|
2434|Beijing 1954 / 3-degree Gauss-Kruger CM 111E|tmerc en lon_0=111 x_0=500000|^|^|^|109.5 18.11 112.5 45.11|
2435|Beijing 1954 / 3-degree Gauss-Kruger CM 114E|tmerc en lon_0=114 x_0=500000|^|^|^|112.5 21.52 115.5 45.45|
2436|Beijing 1954 / 3-degree Gauss-Kruger CM 117E|tmerc en lon_0=117 x_0=500000|^|^|^|115.5 22.6 118.5 49.88|
2437|Beijing 1954 / 3-degree Gauss-Kruger CM 120E|tmerc en lon_0=120 x_0=500000|^|^|^|118.5 24.43 121.5 53.33|
2438|Beijing 1954 / 3-degree Gauss-Kruger CM 123E|tmerc en lon_0=123 x_0=500000|^|^|^|121.5 28.22 124.5 53.56|
2439|Beijing 1954 / 3-degree Gauss-Kruger CM 126E|tmerc en lon_0=126 x_0=500000|^|^|^|124.5 40.19 127.5 53.2|
2440|Beijing 1954 / 3-degree Gauss-Kruger CM 129E|tmerc en lon_0=129 x_0=500000|^|^|^|127.5 41.37 130.5 50.25|
2441|Beijing 1954 / 3-degree Gauss-Kruger CM 132E|tmerc en lon_0=132 x_0=500000|^|^|^|130.5 42.42 133.5 48.88|
2442|Beijing 1954 / 3-degree Gauss-Kruger CM 135E|tmerc en lon_0=135 x_0=500000|^|^|^|133.5 45.85 134.77 48.4|
2443|JGD2000 / Japan Plane Rectangular CS I|tmerc en lat_0=33 lon_0=129.5 k_0=0.9999|4612|6378137 298.257222101|^|128.17 26.96 130.46 34.74|
2444|JGD2000 / Japan Plane Rectangular CS II|tmerc en lat_0=33 lon_0=131 k_0=0.9999|^|^|^|129.76 30.18 132.05 33.99|
2445|JGD2000 / Japan Plane Rectangular CS III|tmerc en lat_0=36 lon_0=132.16666666667 k_0=0.9999|^|^|^|130.81 33.72 133.49 36.38|
2446|JGD2000 / Japan Plane Rectangular CS IV|tmerc en lat_0=33 lon_0=133.5 k_0=0.9999|^|^|^|131.95 32.69 134.81 34.45|
2447|JGD2000 / Japan Plane Rectangular CS V|tmerc en lat_0=36 lon_0=134.33333333333 k_0=0.9999|^|^|^|133.13 34.13 135.47 35.71|
2448|JGD2000 / Japan Plane Rectangular CS VI|tmerc en lat_0=36 lon_0=136 k_0=0.9999|^|^|^|134.86 33.4 136.99 36.33|
2449|JGD2000 / Japan Plane Rectangular CS VII|tmerc en lat_0=36 lon_0=137.16666666667 k_0=0.9999|^|^|^|136.22 34.51 137.84 37.58|
2450|JGD2000 / Japan Plane Rectangular CS VIII|tmerc en lat_0=36 lon_0=138.5 k_0=0.9999|^|^|^|137.32 34.54 139.91 38.58|
2451|JGD2000 / Japan Plane Rectangular CS IX|tmerc en lat_0=36 lon_0=139.83333333333 k_0=0.9999|^|^|^|138.4 29.31 141.11 37.98|
2452|JGD2000 / Japan Plane Rectangular CS X|tmerc en lat_0=40 lon_0=140.83333333333 k_0=0.9999|^|^|^|139.49 37.73 142.14 41.58|
2453|JGD2000 / Japan Plane Rectangular CS XI|tmerc en lat_0=44 lon_0=140.25 k_0=0.9999|^|^|^|139.34 41.34 141.46 43.42|
2454|JGD2000 / Japan Plane Rectangular CS XII|tmerc en lat_0=44 lon_0=142.25 k_0=0.9999|^|^|^|140.89 42.15 143.61 45.54|
2455|JGD2000 / Japan Plane Rectangular CS XIII|tmerc en lat_0=44 lon_0=144.25 k_0=0.9999|^|^|^|142.61 41.87 145.87 44.4|
2456|JGD2000 / Japan Plane Rectangular CS XIV|tmerc en lat_0=26 lon_0=142 k_0=0.9999|^|^|^|141.2 24.67 142.33 27.8|
2457|JGD2000 / Japan Plane Rectangular CS XV|tmerc en lat_0=26 lon_0=127.5 k_0=0.9999|^|^|^|126.63 26.02 128.4 26.91|
2458|JGD2000 / Japan Plane Rectangular CS XVI|tmerc en lat_0=26 lon_0=124 k_0=0.9999|^|^|^|122.83 23.98 125.51 24.94|
2459|JGD2000 / Japan Plane Rectangular CS XVII|tmerc en lat_0=26 lon_0=131 k_0=0.9999|^|^|^|131.12 24.4 131.38 26.01|
2460|JGD2000 / Japan Plane Rectangular CS XVIII|tmerc en lat_0=20 lon_0=136 k_0=0.9999|^|^|^|136.02 20.37 136.16 20.48|
2461|JGD2000 / Japan Plane Rectangular CS XIX|tmerc en lat_0=26 lon_0=154 k_0=0.9999|^|^|^|153.91 24.22 154.05 24.35|
2462|Albanian 1987 / Gauss-Kruger zone 4|tmerc en lon_0=21 x_0=4500000|4191|6378245 298.3|^|19.22 39.64 21.06 42.67|
2463|Pulkovo 1995 / Gauss-Kruger CM 21E|tmerc en lon_0=21 x_0=500000|4200|^|^|19.57 54.32 22.87 55.32|
2464|Pulkovo 1995 / Gauss-Kruger CM 27E|tmerc en lon_0=27 x_0=500000|^|^|^|26.61 55.69 30 69.47|
2465|Pulkovo 1995 / Gauss-Kruger CM 33E|tmerc en lon_0=33 x_0=500000|^|^|^|30 50.34 36 70.02|
2466|Pulkovo 1995 / Gauss-Kruger CM 39E|tmerc en lon_0=39 x_0=500000|^|^|^|36 43.18 42.01 69.23|
2467|Pulkovo 1995 / Gauss-Kruger CM 45E|tmerc en lon_0=45 x_0=500000|^|^|^|42 41.19 48 80.91|
2468|Pulkovo 1995 / Gauss-Kruger CM 51E|tmerc en lon_0=51 x_0=500000|^|^|^|48 41.39 54 81.4|
2469|Pulkovo 1995 / Gauss-Kruger CM 57E|tmerc en lon_0=57 x_0=500000|^|^|^|54 50.47 60 81.91|
2470|Pulkovo 1995 / Gauss-Kruger CM 63E|tmerc en lon_0=63 x_0=500000|^|^|^|60 50.66 66 81.77|
2471|Pulkovo 1995 / Gauss-Kruger CM 69E|tmerc en lon_0=69 x_0=500000|^|^|^|66 54.1 72 77.07|
2472|Pulkovo 1995 / Gauss-Kruger CM 75E|tmerc en lon_0=75 x_0=500000|^|^|^|72 53.17 78 79.71|
2473|Pulkovo 1995 / Gauss-Kruger CM 81E|tmerc en lon_0=81 x_0=500000|^|^|^|78 50.69 84 81.03|
2474|Pulkovo 1995 / Gauss-Kruger CM 87E|tmerc en lon_0=87 x_0=500000|^|^|^|84 49.07 90 81.27|
2475|Pulkovo 1995 / Gauss-Kruger CM 93E|tmerc en lon_0=93 x_0=500000|^|^|^|90 49.89 96 81.35|
2476|Pulkovo 1995 / Gauss-Kruger CM 99E|tmerc en lon_0=99 x_0=500000|^|^|^|96 49.73 102 81.32|
2477|Pulkovo 1995 / Gauss-Kruger CM 105E|tmerc en lon_0=105 x_0=500000|^|^|^|102 49.64 108 79.48|
2478|Pulkovo 1995 / Gauss-Kruger CM 111E|tmerc en lon_0=111 x_0=500000|^|^|^|108 49.14 114 76.81|
2479|Pulkovo 1995 / Gauss-Kruger CM 117E|tmerc en lon_0=117 x_0=500000|^|^|^|114 49.51 120 75.96|
2480|Pulkovo 1995 / Gauss-Kruger CM 123E|tmerc en lon_0=123 x_0=500000|^|^|^|120 51.51 126 74|
2481|Pulkovo 1995 / Gauss-Kruger CM 129E|tmerc en lon_0=129 x_0=500000|^|^|^|126 42.25 132 73.61|
2482|Pulkovo 1995 / Gauss-Kruger CM 135E|tmerc en lon_0=135 x_0=500000|^|^|^|132 42.63 138 76.15|
2483|Pulkovo 1995 / Gauss-Kruger CM 141E|tmerc en lon_0=141 x_0=500000|^|^|^|138 45.84 144 76.27|
2484|Pulkovo 1995 / Gauss-Kruger CM 147E|tmerc en lon_0=147 x_0=500000|^|^|^|144 43.6 150 76.82|
2485|Pulkovo 1995 / Gauss-Kruger CM 153E|tmerc en lon_0=153 x_0=500000|^|^|^|150 45.77 156 76.26|
2486|Pulkovo 1995 / Gauss-Kruger CM 159E|tmerc en lon_0=159 x_0=500000|^|^|^|156 50.27 162 77.2|
2487|Pulkovo 1995 / Gauss-Kruger CM 165E|tmerc en lon_0=165 x_0=500000|^|^|^|162 54.47 168 70.03|
2488|Pulkovo 1995 / Gauss-Kruger CM 171E|tmerc en lon_0=171 x_0=500000|^|^|^|168 54.45 174 70.19|
2489|Pulkovo 1995 / Gauss-Kruger CM 177E|tmerc en lon_0=177 x_0=500000|^|^|^|174 61.65 180 71.59|
2490|Pulkovo 1995 / Gauss-Kruger CM 177W|tmerc en lon_0=-177 x_0=500000|^|^|^|-180 64.35 -174 71.65|
2491|Pulkovo 1995 / Gauss-Kruger CM 171W|tmerc en lon_0=-171 x_0=500000|^|^|^|-174 64.2 -168.97 67.18|
2492|Pulkovo 1942 / Gauss-Kruger CM 9E|tmerc en lon_0=9 x_0=500000|4284|^|^|9.93 50.21 12 54.18|
2493|Pulkovo 1942 / Gauss-Kruger CM 15E|tmerc en lon_0=15 x_0=500000|^|^|^|12 45.78 18 54.89|
2494|Pulkovo 1942 / Gauss-Kruger CM 21E|tmerc en lon_0=21 x_0=500000|^|^|^|19.57 47.95 24 59.44|
2495|Pulkovo 1942 / Gauss-Kruger CM 27E|tmerc en lon_0=27 x_0=500000|^|^|^|24 45.18 30.01 69.47|
2496|Pulkovo 1942 / Gauss-Kruger CM 33E|tmerc en lon_0=33 x_0=500000|^|^|^|30 44.32 36 70.02|
2497|Pulkovo 1942 / Gauss-Kruger CM 39E|tmerc en lon_0=39 x_0=500000|^|^|^|36 41.43 42 69.23|
2498|Pulkovo 1942 / Gauss-Kruger CM 45E|tmerc en lon_0=45 x_0=500000|^|^|^|42 38.84 48.01 80.91|
2499|Pulkovo 1942 / Gauss-Kruger CM 51E|tmerc en lon_0=51 x_0=500000|^|^|^|48 37.34 54 81.4|
2500|Pulkovo 1942 / Gauss-Kruger CM 57E|tmerc en lon_0=57 x_0=500000|^|^|^|54 37.05 60 81.91|
2501|Pulkovo 1942 / Gauss-Kruger CM 63E|tmerc en lon_0=63 x_0=500000|^|^|^|60 35.14 66 81.77|
2502|Pulkovo 1942 / Gauss-Kruger CM 69E|tmerc en lon_0=69 x_0=500000|^|^|^|66 36.67 72 77.07|
2503|Pulkovo 1942 / Gauss-Kruger CM 75E|tmerc en lon_0=75 x_0=500000|^|^|^|72 36.79 78 79.71|
2504|Pulkovo 1942 / Gauss-Kruger CM 81E|tmerc en lon_0=81 x_0=500000|^|^|^|78 41.04 84.01 81.03|
2505|Pulkovo 1942 / Gauss-Kruger CM 87E|tmerc en lon_0=87 x_0=500000|^|^|^|84 46.82 90 81.27|
2506|Pulkovo 1942 / Gauss-Kruger CM 93E|tmerc en lon_0=93 x_0=500000|^|^|^|90 49.89 96 81.35|
2507|Pulkovo 1942 / Gauss-Kruger CM 99E|tmerc en lon_0=99 x_0=500000|^|^|^|96 49.73 102 81.32|
2508|Pulkovo 1942 / Gauss-Kruger CM 105E|tmerc en lon_0=105 x_0=500000|^|^|^|102 49.64 108 79.48|
2509|Pulkovo 1942 / Gauss-Kruger CM 111E|tmerc en lon_0=111 x_0=500000|^|^|^|108 49.14 114 76.81|
2510|Pulkovo 1942 / Gauss-Kruger CM 117E|tmerc en lon_0=117 x_0=500000|^|^|^|114 49.51 120 75.96|
2511|Pulkovo 1942 / Gauss-Kruger CM 123E|tmerc en lon_0=123 x_0=500000|^|^|^|120 51.51 126 74|
2512|Pulkovo 1942 / Gauss-Kruger CM 129E|tmerc en lon_0=129 x_0=500000|^|^|^|126 42.25 132 73.61|
2513|Pulkovo 1942 / Gauss-Kruger CM 135E|tmerc en lon_0=135 x_0=500000|^|^|^|132 42.63 138 76.15|
2514|Pulkovo 1942 / Gauss-Kruger CM 141E|tmerc en lon_0=141 x_0=500000|^|^|^|138 45.84 144 76.27|
2515|Pulkovo 1942 / Gauss-Kruger CM 147E|tmerc en lon_0=147 x_0=500000|^|^|^|144 43.6 150 76.82|
2516|Pulkovo 1942 / Gauss-Kruger CM 153E|tmerc en lon_0=153 x_0=500000|^|^|^|150 45.77 156 76.26|
2517|Pulkovo 1942 / Gauss-Kruger CM 159E|tmerc en lon_0=159 x_0=500000|^|^|^|156 50.27 162 77.2|
2518|Pulkovo 1942 / Gauss-Kruger CM 165E|tmerc en lon_0=165 x_0=500000|^|^|^|162 54.47 168 70.03|
2519|Pulkovo 1942 / Gauss-Kruger CM 171E|tmerc en lon_0=171 x_0=500000|^|^|^|168 54.45 174 70.19|
2520|Pulkovo 1942 / Gauss-Kruger CM 177E|tmerc en lon_0=177 x_0=500000|^|^|^|174 61.65 180 71.59|
2521|Pulkovo 1942 / Gauss-Kruger CM 177W|tmerc en lon_0=-177 x_0=500000|^|^|^|-180 64.35 -174 71.65|
2522|Pulkovo 1942 / Gauss-Kruger CM 171W|tmerc en lon_0=-171 x_0=500000|^|^|^|-174 64.2 -168.97 67.18|
2523|Pulkovo 1942 / 3-degree Gauss-Kruger zone 7|tmerc en lon_0=21 x_0=7500000|^|^|^|19.57 48.24 22.5 59.1|
2524|Pulkovo 1942 / 3-degree Gauss-Kruger zone 8|tmerc en lon_0=24 x_0=8500000|^|^|^|22.5 47.71 25.5 59.75|
2525|Pulkovo 1942 / 3-degree Gauss-Kruger zone 9|tmerc en lon_0=27 x_0=9500000|^|^|^|25.49 45.26 28.51 68.93|
2526|Pulkovo 1942 / 3-degree Gauss-Kruger zone 10|tmerc en lon_0=30 x_0=10500000|^|^|^|28.5 45.18 31.5 69.85|
2527|Pulkovo 1942 / 3-degree Gauss-Kruger zone 11|tmerc en lon_0=33 x_0=11500000|^|^|^|31.5 44.32 34.5 70.02|
2528|Pulkovo 1942 / 3-degree Gauss-Kruger zone 12|tmerc en lon_0=36 x_0=12500000|^|^|^|34.5 44.61 37.5 69.39|
2529|Pulkovo 1942 / 3-degree Gauss-Kruger zone 13|tmerc en lon_0=39 x_0=13500000|^|^|^|37.5 43.07 40.5 68.8|
2530|Pulkovo 1942 / 3-degree Gauss-Kruger zone 14|tmerc en lon_0=42 x_0=14500000|^|^|^|40.5 41.01 43.51 68.74|
2531|Pulkovo 1942 / 3-degree Gauss-Kruger zone 15|tmerc en lon_0=45 x_0=15500000|^|^|^|43.5 38.84 46.5 80.8|
2532|Pulkovo 1942 / 3-degree Gauss-Kruger zone 16|tmerc en lon_0=48 x_0=16500000|^|^|^|46.5 38.31 49.5 80.91|
2533|Pulkovo 1942 / 3-degree Gauss-Kruger zone 17|tmerc en lon_0=51 x_0=17500000|^|^|^|49.5 37.66 52.5 81.22|
2534|Pulkovo 1942 / 3-degree Gauss-Kruger zone 18|tmerc en lon_0=54 x_0=18500000|^|^|^|52.5 37.33 55.5 81.41|
2535|Pulkovo 1942 / 3-degree Gauss-Kruger zone 19|tmerc en lon_0=57 x_0=19500000|^|^|^|55.5 37.64 58.5 81.89|
2536|Pulkovo 1942 / 3-degree Gauss-Kruger zone 20|tmerc en lon_0=60 x_0=20500000|^|^|^|58.5 35.51 61.5 81.91|
2537|Pulkovo 1942 / 3-degree Gauss-Kruger zone 21|tmerc en lon_0=63 x_0=21500000|^|^|^|61.5 35.14 64.5 81.77|
2538|Pulkovo 1942 / 3-degree Gauss-Kruger zone 22|tmerc en lon_0=66 x_0=22500000|^|^|^|64.5 36.27 67.5 81.25|
2539|Pulkovo 1942 / 3-degree Gauss-Kruger zone 23|tmerc en lon_0=69 x_0=23500000|^|^|^|67.5 36.93 70.5 77.07|
2540|Pulkovo 1942 / 3-degree Gauss-Kruger zone 24|tmerc en lon_0=72 x_0=24500000|^|^|^|70.5 36.67 73.5 73.57|
2541|Pulkovo 1942 / 3-degree Gauss-Kruger zone 25|tmerc en lon_0=75 x_0=25500000|^|^|^|73.5 37.22 76.5 79.71|
2542|Pulkovo 1942 / 3-degree Gauss-Kruger zone 26|tmerc en lon_0=78 x_0=26500000|^|^|^|76.5 40.44 79.5 81.03|
2543|Pulkovo 1942 / 3-degree Gauss-Kruger zone 27|tmerc en lon_0=81 x_0=27500000|^|^|^|79.5 41.82 82.5 81.03|
2544|Pulkovo 1942 / 3-degree Gauss-Kruger zone 28|tmerc en lon_0=84 x_0=28500000|^|^|^|82.5 45.11 85.5 77.56|
2545|Pulkovo 1942 / 3-degree Gauss-Kruger zone 29|tmerc en lon_0=87 x_0=29500000|^|^|^|85.5 47.05 88.5 77.16|
2546|Pulkovo 1942 / 3-degree Gauss-Kruger zone 30|tmerc en lon_0=90 x_0=30500000|^|^|^|88.5 49.44 91.5 81.28|
2547|Pulkovo 1942 / 3-degree Gauss-Kruger zone 31|tmerc en lon_0=93 x_0=31500000|^|^|^|91.5 50.16 94.5 81.26|
2548|Pulkovo 1942 / 3-degree Gauss-Kruger zone 32|tmerc en lon_0=96 x_0=32500000|^|^|^|94.5 49.73 97.5 81.35|
2549|Pulkovo 1942 / 3-degree Gauss-Kruger zone 33|tmerc en lon_0=99 x_0=33500000|^|^|^|97.5 49.79 100.5 80.9|
2550|Samboja / UTM zone 50S|tmerc en lon_0=117 k_0=0.9996 x_0=500000 y_0=10000000|4125|6377397.155 299.1528128|^|116.72 -1.24 117.99 0|
2551|Pulkovo 1942 / 3-degree Gauss-Kruger zone 34|tmerc en lon_0=102 x_0=34500000|4284|6378245 298.3|^|100.5 50.17 103.5 79.71|
2552|Pulkovo 1942 / 3-degree Gauss-Kruger zone 35|tmerc en lon_0=105 x_0=35500000|^|^|^|103.5 50.13 106.5 79.21|
2553|Pulkovo 1942 / 3-degree Gauss-Kruger zone 36|tmerc en lon_0=108 x_0=36500000|^|^|^|106.5 49.25 109.5 78.4|
2554|Pulkovo 1942 / 3-degree Gauss-Kruger zone 37|tmerc en lon_0=111 x_0=37500000|^|^|^|109.5 49.14 112.5 76.81|
2555|Pulkovo 1942 / 3-degree Gauss-Kruger zone 38|tmerc en lon_0=114 x_0=38500000|^|^|^|112.5 49.49 115.5 76.7|
2556|Pulkovo 1942 / 3-degree Gauss-Kruger zone 39|tmerc en lon_0=117 x_0=39500000|^|^|^|115.5 49.51 118.5 74.43|
2557|Pulkovo 1942 / 3-degree Gauss-Kruger zone 40|tmerc en lon_0=120 x_0=40500000|^|^|^|118.5 49.87 121.5 73.63|
2558|Pulkovo 1942 / 3-degree Gauss-Kruger zone 41|tmerc en lon_0=123 x_0=41500000|^|^|^|121.5 53.18 124.5 74|
2559|Pulkovo 1942 / 3-degree Gauss-Kruger zone 42|tmerc en lon_0=126 x_0=42500000|^|^|^|124.5 49.88 127.5 74|
2560|Pulkovo 1942 / 3-degree Gauss-Kruger zone 43|tmerc en lon_0=129 x_0=43500000|^|^|^|127.5 42.67 130.5 73.59|
2561|Pulkovo 1942 / 3-degree Gauss-Kruger zone 44|tmerc en lon_0=132 x_0=44500000|^|^|^|130.5 42.25 133.5 71.99|
2562|Pulkovo 1942 / 3-degree Gauss-Kruger zone 45|tmerc en lon_0=135 x_0=45500000|^|^|^|133.5 42.74 136.5 75.9|
2563|Pulkovo 1942 / 3-degree Gauss-Kruger zone 46|tmerc en lon_0=138 x_0=46500000|^|^|^|136.5 44.76 139.5 76.27|
2564|Pulkovo 1942 / 3-degree Gauss-Kruger zone 47|tmerc en lon_0=141 x_0=47500000|^|^|^|139.5 45.84 142.5 76.23|
2565|Pulkovo 1942 / 3-degree Gauss-Kruger zone 48|tmerc en lon_0=144 x_0=48500000|^|^|^|142.5 43.61 145.5 75.98|
2566|Pulkovo 1942 / 3-degree Gauss-Kruger zone 49|tmerc en lon_0=147 x_0=49500000|^|^|^|145.5 43.6 148.5 76.76|
2567|Pulkovo 1942 / 3-degree Gauss-Kruger zone 50|tmerc en lon_0=150 x_0=50500000|^|^|^|148.5 45.21 151.5 76.82|
2568|Pulkovo 1942 / 3-degree Gauss-Kruger zone 51|tmerc en lon_0=153 x_0=51500000|^|^|^|151.5 46.72 154.5 76.26|
2569|Pulkovo 1942 / 3-degree Gauss-Kruger zone 52|tmerc en lon_0=156 x_0=52500000|^|^|^|154.5 49.02 157.5 77.2|
2570|Pulkovo 1942 / 3-degree Gauss-Kruger zone 53|tmerc en lon_0=159 x_0=53500000|^|^|^|157.5 51.36 160.5 71.12|
2571|Pulkovo 1942 / 3-degree Gauss-Kruger zone 54|tmerc en lon_0=162 x_0=54500000|^|^|^|160.5 54.34 163.5 70.98|
2572|Pulkovo 1942 / 3-degree Gauss-Kruger zone 55|tmerc en lon_0=165 x_0=55500000|^|^|^|163.5 54.69 166.5 69.82|
2573|Pulkovo 1942 / 3-degree Gauss-Kruger zone 56|tmerc en lon_0=168 x_0=56500000|^|^|^|166.5 54.45 169.5 70.07|
2574|Pulkovo 1942 / 3-degree Gauss-Kruger zone 57|tmerc en lon_0=171 x_0=57500000|^|^|^|169.5 59.86 172.5 70.19|
2575|Pulkovo 1942 / 3-degree Gauss-Kruger zone 58|tmerc en lon_0=174 x_0=58500000|^|^|^|172.5 60.99 175.5 70.02|
2576|Pulkovo 1942 / 3-degree Gauss-Kruger zone 59|tmerc en lon_0=177 x_0=59500000|^|^|^|175.5 62.09 178.5 71.1|
2577|Pulkovo 1942 / 3-degree Gauss-Kruger zone 60|tmerc en lon_0=180 x_0=60000000|^|^|^|178.5 62.24 -178.5 71.65|
2578|Pulkovo 1942 / 3-degree Gauss-Kruger zone 61|tmerc en lon_0=-177 x_0=61500000|^|^|^|-178.5 64.74 -175.5 71.61|
2579|Pulkovo 1942 / 3-degree Gauss-Kruger zone 62|tmerc en lon_0=-174 x_0=62500000|^|^|^|-175.5 64.2 -172.5 67.78|
2580|Pulkovo 1942 / 3-degree Gauss-Kruger zone 63|tmerc en lon_0=-171 x_0=63500000|^|^|^|-172.5 64.35 -169.57 67.06|
2581|Pulkovo 1942 / 3-degree Gauss-Kruger zone 64|tmerc en lon_0=-168 x_0=64500000|^|^|^|-169.22 65.7 -168.97 65.86|
2582|Pulkovo 1942 / 3-degree Gauss-Kruger CM 21E|tmerc en lon_0=21 x_0=500000|^|^|^|19.57 48.24 22.5 59.1|
2583|Pulkovo 1942 / 3-degree Gauss-Kruger CM 24E|tmerc en lon_0=24 x_0=500000|^|^|^|22.5 47.71 25.5 59.75|
2584|Pulkovo 1942 / 3-degree Gauss-Kruger CM 27E|tmerc en lon_0=27 x_0=500000|^|^|^|25.49 45.26 28.51 68.93|
2585|Pulkovo 1942 / 3-degree Gauss-Kruger CM 30E|tmerc en lon_0=30 x_0=500000|^|^|^|28.5 45.18 31.5 69.85|
2586|Pulkovo 1942 / 3-degree Gauss-Kruger CM 33E|tmerc en lon_0=33 x_0=500000|^|^|^|31.5 44.32 34.5 70.02|
2587|Pulkovo 1942 / 3-degree Gauss-Kruger CM 36E|tmerc en lon_0=36 x_0=500000|^|^|^|34.5 44.61 37.5 69.39|
2588|Pulkovo 1942 / 3-degree Gauss-Kruger CM 39E|tmerc en lon_0=39 x_0=500000|^|^|^|37.5 43.07 40.5 68.8|
2589|Pulkovo 1942 / 3-degree Gauss-Kruger CM 42E|tmerc en lon_0=42 x_0=500000|^|^|^|40.5 41.01 43.51 68.74|
2590|Pulkovo 1942 / 3-degree Gauss-Kruger CM 45E|tmerc en lon_0=45 x_0=500000|^|^|^|43.5 38.84 46.5 80.8|
2591|Pulkovo 1942 / 3-degree Gauss-Kruger CM 48E|tmerc en lon_0=48 x_0=500000|^|^|^|46.5 38.31 49.5 80.91|
2592|Pulkovo 1942 / 3-degree Gauss-Kruger CM 51E|tmerc en lon_0=51 x_0=500000|^|^|^|49.5 37.66 52.5 81.22|
2593|Pulkovo 1942 / 3-degree Gauss-Kruger CM 54E|tmerc en lon_0=54 x_0=500000|^|^|^|52.5 37.33 55.5 81.41|
2594|Pulkovo 1942 / 3-degree Gauss-Kruger CM 57E|tmerc en lon_0=57 x_0=500000|^|^|^|55.5 37.64 58.5 81.89|
2595|Pulkovo 1942 / 3-degree Gauss-Kruger CM 60E|tmerc en lon_0=60 x_0=500000|^|^|^|58.5 35.51 61.5 81.91|
2596|Pulkovo 1942 / 3-degree Gauss-Kruger CM 63E|tmerc en lon_0=63 x_0=500000|^|^|^|61.5 35.14 64.5 81.77|
2597|Pulkovo 1942 / 3-degree Gauss-Kruger CM 66E|tmerc en lon_0=66 x_0=500000|^|^|^|64.5 36.27 67.5 81.25|
2598|Pulkovo 1942 / 3-degree Gauss-Kruger CM 69E|tmerc en lon_0=69 x_0=500000|^|^|^|67.5 36.93 70.5 77.07|
2599|Pulkovo 1942 / 3-degree Gauss-Kruger CM 72E|tmerc en lon_0=72 x_0=500000|^|^|^|70.5 36.67 73.5 73.57|
2600|Lietuvos Koordinoei Sistema 1994|tmerc en lon_0=24 k_0=0.9998 x_0=500000|4669|6378137 298.257222101|^|19.02 53.89 26.82 56.45|
2601|Pulkovo 1942 / 3-degree Gauss-Kruger CM 75E|tmerc en lon_0=75 x_0=500000|4284|6378245 298.3|^|73.5 37.22 76.5 79.71|
2602|Pulkovo 1942 / 3-degree Gauss-Kruger CM 78E|tmerc en lon_0=78 x_0=500000|^|^|^|76.5 40.44 79.5 81.03|
2603|Pulkovo 1942 / 3-degree Gauss-Kruger CM 81E|tmerc en lon_0=81 x_0=500000|^|^|^|79.5 41.82 82.5 81.03|
2604|Pulkovo 1942 / 3-degree Gauss-Kruger CM 84E|tmerc en lon_0=84 x_0=500000|^|^|^|82.5 45.11 85.5 77.56|
2605|Pulkovo 1942 / 3-degree Gauss-Kruger CM 87E|tmerc en lon_0=87 x_0=500000|^|^|^|85.5 47.05 88.5 77.16|
2606|Pulkovo 1942 / 3-degree Gauss-Kruger CM 90E|tmerc en lon_0=90 x_0=500000|^|^|^|88.5 49.44 91.5 81.28|
2607|Pulkovo 1942 / 3-degree Gauss-Kruger CM 93E|tmerc en lon_0=93 x_0=500000|^|^|^|91.5 50.16 94.5 81.26|
2608|Pulkovo 1942 / 3-degree Gauss-Kruger CM 96E|tmerc en lon_0=96 x_0=500000|^|^|^|94.5 49.73 97.5 81.35|
2609|Pulkovo 1942 / 3-degree Gauss-Kruger CM 99E|tmerc en lon_0=99 x_0=500000|^|^|^|97.5 49.79 100.5 80.9|
2610|Pulkovo 1942 / 3-degree Gauss-Kruger CM 102E|tmerc en lon_0=102 x_0=500000|^|^|^|100.5 50.17 103.5 79.71|
2611|Pulkovo 1942 / 3-degree Gauss-Kruger CM 105E|tmerc en lon_0=105 x_0=500000|^|^|^|103.5 50.13 106.5 79.21|
2612|Pulkovo 1942 / 3-degree Gauss-Kruger CM 108E|tmerc en lon_0=108 x_0=500000|^|^|^|106.5 49.25 109.5 78.4|
2613|Pulkovo 1942 / 3-degree Gauss-Kruger CM 111E|tmerc en lon_0=111 x_0=500000|^|^|^|109.5 49.14 112.5 76.81|
2614|Pulkovo 1942 / 3-degree Gauss-Kruger CM 114E|tmerc en lon_0=114 x_0=500000|^|^|^|112.5 49.49 115.5 76.7|
2615|Pulkovo 1942 / 3-degree Gauss-Kruger CM 117E|tmerc en lon_0=117 x_0=500000|^|^|^|115.5 49.51 118.5 74.43|
2616|Pulkovo 1942 / 3-degree Gauss-Kruger CM 120E|tmerc en lon_0=120 x_0=500000|^|^|^|118.5 49.87 121.5 73.63|
2617|Pulkovo 1942 / 3-degree Gauss-Kruger CM 123E|tmerc en lon_0=123 x_0=500000|^|^|^|121.5 53.18 124.5 74|
2618|Pulkovo 1942 / 3-degree Gauss-Kruger CM 126E|tmerc en lon_0=126 x_0=500000|^|^|^|124.5 49.88 127.5 74|
2619|Pulkovo 1942 / 3-degree Gauss-Kruger CM 129E|tmerc en lon_0=129 x_0=500000|^|^|^|127.5 42.67 130.5 73.59|
2620|Pulkovo 1942 / 3-degree Gauss-Kruger CM 132E|tmerc en lon_0=132 x_0=500000|^|^|^|130.5 42.25 133.5 71.99|
2621|Pulkovo 1942 / 3-degree Gauss-Kruger CM 135E|tmerc en lon_0=135 x_0=500000|^|^|^|133.5 42.74 136.5 75.9|
2622|Pulkovo 1942 / 3-degree Gauss-Kruger CM 138E|tmerc en lon_0=138 x_0=500000|^|^|^|136.5 44.76 139.5 76.27|
2623|Pulkovo 1942 / 3-degree Gauss-Kruger CM 141E|tmerc en lon_0=141 x_0=500000|^|^|^|139.5 45.84 142.5 76.23|
2624|Pulkovo 1942 / 3-degree Gauss-Kruger CM 144E|tmerc en lon_0=144 x_0=500000|^|^|^|142.5 43.61 145.5 75.98|
2625|Pulkovo 1942 / 3-degree Gauss-Kruger CM 147E|tmerc en lon_0=147 x_0=500000|^|^|^|145.5 43.6 148.5 76.76|
2626|Pulkovo 1942 / 3-degree Gauss-Kruger CM 150E|tmerc en lon_0=150 x_0=500000|^|^|^|148.5 45.21 151.5 76.82|
2627|Pulkovo 1942 / 3-degree Gauss-Kruger CM 153E|tmerc en lon_0=153 x_0=500000|^|^|^|151.5 46.72 154.5 76.26|
2628|Pulkovo 1942 / 3-degree Gauss-Kruger CM 156E|tmerc en lon_0=156 x_0=500000|^|^|^|154.5 49.02 157.5 77.2|
2629|Pulkovo 1942 / 3-degree Gauss-Kruger CM 159E|tmerc en lon_0=159 x_0=500000|^|^|^|157.5 51.36 160.5 71.12|
2630|Pulkovo 1942 / 3-degree Gauss-Kruger CM 162E|tmerc en lon_0=162 x_0=500000|^|^|^|160.5 54.34 163.5 70.98|
2631|Pulkovo 1942 / 3-degree Gauss-Kruger CM 165E|tmerc en lon_0=165 x_0=500000|^|^|^|163.5 54.69 166.5 69.82|
2632|Pulkovo 1942 / 3-degree Gauss-Kruger CM 168E|tmerc en lon_0=168 x_0=500000|^|^|^|166.5 54.45 169.5 70.07|
2633|Pulkovo 1942 / 3-degree Gauss-Kruger CM 171E|tmerc en lon_0=171 x_0=500000|^|^|^|169.5 59.86 172.5 70.19|
2634|Pulkovo 1942 / 3-degree Gauss-Kruger CM 174E|tmerc en lon_0=174 x_0=500000|^|^|^|172.5 60.99 175.5 70.02|
2635|Pulkovo 1942 / 3-degree Gauss-Kruger CM 177E|tmerc en lon_0=177 x_0=500000|^|^|^|175.5 62.09 178.5 71.1|
2636|Pulkovo 1942 / 3-degree Gauss-Kruger CM 180E|tmerc en lon_0=180 x_0=500000|^|^|^|178.5 62.24 -178.5 71.65|
2637|Pulkovo 1942 / 3-degree Gauss-Kruger CM 177W|tmerc en lon_0=-177 x_0=500000|^|^|^|-178.5 64.74 -175.5 71.61|
2638|Pulkovo 1942 / 3-degree Gauss-Kruger CM 174W|tmerc en lon_0=-174 x_0=500000|^|^|^|-175.5 64.2 -172.5 67.78|
2639|Pulkovo 1942 / 3-degree Gauss-Kruger CM 171W|tmerc en lon_0=-171 x_0=500000|^|^|^|-172.5 64.35 -169.57 67.06|
2640|Pulkovo 1942 / 3-degree Gauss-Kruger CM 168W|tmerc en lon_0=-168 x_0=500000|^|^|^|-169.22 65.7 -168.97 65.86|
2641|Pulkovo 1995 / 3-degree Gauss-Kruger zone 7|tmerc en lon_0=21 x_0=7500000|4200|^|^|19.57 54.32 22.5 55.32|
2642|Pulkovo 1995 / 3-degree Gauss-Kruger zone 8|tmerc en lon_0=24 x_0=8500000|^|^|^|22.5 54.34 22.87 55.07|
2643|Pulkovo 1995 / 3-degree Gauss-Kruger zone 9|tmerc en lon_0=27 x_0=9500000|^|^|^|26.61 56.05 28.51 68.93|
2644|Pulkovo 1995 / 3-degree Gauss-Kruger zone 10|tmerc en lon_0=30 x_0=10500000|^|^|^|28.5 52.85 31.5 69.85|
2645|Pulkovo 1995 / 3-degree Gauss-Kruger zone 11|tmerc en lon_0=33 x_0=11500000|^|^|^|31.5 51.24 34.5 70.02|
2646|Pulkovo 1995 / 3-degree Gauss-Kruger zone 12|tmerc en lon_0=36 x_0=12500000|^|^|^|34.5 44.61 37.51 69.39|
2647|Pulkovo 1995 / 3-degree Gauss-Kruger zone 13|tmerc en lon_0=39 x_0=13500000|^|^|^|37.5 43.33 40.5 68.8|
2648|Pulkovo 1995 / 3-degree Gauss-Kruger zone 14|tmerc en lon_0=42 x_0=14500000|^|^|^|40.5 42.87 43.5 68.74|
2649|Pulkovo 1995 / 3-degree Gauss-Kruger zone 15|tmerc en lon_0=45 x_0=15500000|^|^|^|43.5 41.89 46.5 80.8|
2650|Pulkovo 1995 / 3-degree Gauss-Kruger zone 16|tmerc en lon_0=48 x_0=16500000|^|^|^|46.5 41.19 49.5 80.91|
2651|Pulkovo 1995 / 3-degree Gauss-Kruger zone 17|tmerc en lon_0=51 x_0=17500000|^|^|^|49.5 42.36 52.5 81.22|
2652|Pulkovo 1995 / 3-degree Gauss-Kruger zone 18|tmerc en lon_0=54 x_0=18500000|^|^|^|52.5 50.52 55.5 81.41|
2653|Pulkovo 1995 / 3-degree Gauss-Kruger zone 19|tmerc en lon_0=57 x_0=19500000|^|^|^|55.5 50.53 58.5 81.89|
2654|Pulkovo 1995 / 3-degree Gauss-Kruger zone 20|tmerc en lon_0=60 x_0=20500000|^|^|^|58.5 50.47 61.5 81.91|
2655|Pulkovo 1995 / 3-degree Gauss-Kruger zone 21|tmerc en lon_0=63 x_0=21500000|^|^|^|61.5 51.03 64.5 81.77|
2656|Pulkovo 1995 / 3-degree Gauss-Kruger zone 22|tmerc en lon_0=66 x_0=22500000|^|^|^|64.5 54.31 67.5 81.25|
2657|Pulkovo 1995 / 3-degree Gauss-Kruger zone 23|tmerc en lon_0=69 x_0=23500000|^|^|^|67.5 54.85 70.5 77.07|
2658|Pulkovo 1995 / 3-degree Gauss-Kruger zone 24|tmerc en lon_0=72 x_0=24500000|^|^|^|70.5 53.43 73.5 73.57|
2659|Pulkovo 1995 / 3-degree Gauss-Kruger zone 25|tmerc en lon_0=75 x_0=25500000|^|^|^|73.5 53.47 76.5 79.71|
2660|Pulkovo 1995 / 3-degree Gauss-Kruger zone 26|tmerc en lon_0=78 x_0=26500000|^|^|^|76.5 51.49 79.5 81.03|
2661|Pulkovo 1995 / 3-degree Gauss-Kruger zone 27|tmerc en lon_0=81 x_0=27500000|^|^|^|79.5 50.7 82.5 81.03|
2662|Pulkovo 1995 / 3-degree Gauss-Kruger zone 28|tmerc en lon_0=84 x_0=28500000|^|^|^|82.5 49.58 85.5 77.56|
2663|Pulkovo 1995 / 3-degree Gauss-Kruger zone 29|tmerc en lon_0=87 x_0=29500000|^|^|^|85.5 49.07 88.5 77.16|
2664|Pulkovo 1995 / 3-degree Gauss-Kruger zone 30|tmerc en lon_0=90 x_0=30500000|^|^|^|88.5 49.44 91.5 81.28|
2665|Pulkovo 1995 / 3-degree Gauss-Kruger zone 31|tmerc en lon_0=93 x_0=31500000|^|^|^|91.5 50.16 94.5 81.26|
2666|Pulkovo 1995 / 3-degree Gauss-Kruger zone 32|tmerc en lon_0=96 x_0=32500000|^|^|^|94.5 49.73 97.5 81.35|
2667|Pulkovo 1995 / 3-degree Gauss-Kruger zone 33|tmerc en lon_0=99 x_0=33500000|^|^|^|97.5 49.79 100.5 80.9|
2668|Pulkovo 1995 / 3-degree Gauss-Kruger zone 34|tmerc en lon_0=102 x_0=34500000|^|^|^|100.5 50.17 103.5 79.71|
2669|Pulkovo 1995 / 3-degree Gauss-Kruger zone 35|tmerc en lon_0=105 x_0=35500000|^|^|^|103.5 50.13 106.5 79.21|
2670|Pulkovo 1995 / 3-degree Gauss-Kruger zone 36|tmerc en lon_0=108 x_0=36500000|^|^|^|106.5 49.25 109.5 78.4|
2671|Pulkovo 1995 / 3-degree Gauss-Kruger zone 37|tmerc en lon_0=111 x_0=37500000|^|^|^|109.5 49.14 112.5 76.81|
2672|Pulkovo 1995 / 3-degree Gauss-Kruger zone 38|tmerc en lon_0=114 x_0=38500000|^|^|^|112.5 49.49 115.5 76.7|
2673|Pulkovo 1995 / 3-degree Gauss-Kruger zone 39|tmerc en lon_0=117 x_0=39500000|^|^|^|115.5 49.51 118.5 74.43|
2674|Pulkovo 1995 / 3-degree Gauss-Kruger zone 40|tmerc en lon_0=120 x_0=40500000|^|^|^|118.5 49.87 121.5 73.63|
2675|Pulkovo 1995 / 3-degree Gauss-Kruger zone 41|tmerc en lon_0=123 x_0=41500000|^|^|^|121.5 53.18 124.5 74|
2676|Pulkovo 1995 / 3-degree Gauss-Kruger zone 42|tmerc en lon_0=126 x_0=42500000|^|^|^|124.5 49.88 127.5 74|
2677|Pulkovo 1995 / 3-degree Gauss-Kruger zone 43|tmerc en lon_0=129 x_0=43500000|^|^|^|127.5 42.67 130.5 73.59|
2678|Pulkovo 1995 / 3-degree Gauss-Kruger zone 44|tmerc en lon_0=132 x_0=44500000|^|^|^|130.5 42.25 133.5 71.99|
2679|Pulkovo 1995 / 3-degree Gauss-Kruger zone 45|tmerc en lon_0=135 x_0=45500000|^|^|^|133.5 42.74 136.5 75.9|
2680|Pulkovo 1995 / 3-degree Gauss-Kruger zone 46|tmerc en lon_0=138 x_0=46500000|^|^|^|136.5 44.76 139.5 76.27|
2681|Pulkovo 1995 / 3-degree Gauss-Kruger zone 47|tmerc en lon_0=141 x_0=47500000|^|^|^|139.5 45.84 142.5 76.23|
2682|Pulkovo 1995 / 3-degree Gauss-Kruger zone 48|tmerc en lon_0=144 x_0=48500000|^|^|^|142.5 43.61 145.5 75.98|
2683|Pulkovo 1995 / 3-degree Gauss-Kruger zone 49|tmerc en lon_0=147 x_0=49500000|^|^|^|145.5 43.6 148.5 76.76|
2684|Pulkovo 1995 / 3-degree Gauss-Kruger zone 50|tmerc en lon_0=150 x_0=50500000|^|^|^|148.5 45.21 151.5 76.82|
2685|Pulkovo 1995 / 3-degree Gauss-Kruger zone 51|tmerc en lon_0=153 x_0=51500000|^|^|^|151.5 46.72 154.5 76.26|
2686|Pulkovo 1995 / 3-degree Gauss-Kruger zone 52|tmerc en lon_0=156 x_0=52500000|^|^|^|154.5 49.02 157.5 77.2|
2687|Pulkovo 1995 / 3-degree Gauss-Kruger zone 53|tmerc en lon_0=159 x_0=53500000|^|^|^|157.5 51.36 160.5 71.12|
2688|Pulkovo 1995 / 3-degree Gauss-Kruger zone 54|tmerc en lon_0=162 x_0=54500000|^|^|^|160.5 54.34 163.5 70.98|
2689|Pulkovo 1995 / 3-degree Gauss-Kruger zone 55|tmerc en lon_0=165 x_0=55500000|^|^|^|163.5 54.69 166.5 69.82|
2690|Pulkovo 1995 / 3-degree Gauss-Kruger zone 56|tmerc en lon_0=168 x_0=56500000|^|^|^|166.5 54.45 169.5 70.07|
2691|Pulkovo 1995 / 3-degree Gauss-Kruger zone 57|tmerc en lon_0=171 x_0=57500000|^|^|^|169.5 59.86 172.5 70.19|
2692|Pulkovo 1995 / 3-degree Gauss-Kruger zone 58|tmerc en lon_0=174 x_0=58500000|^|^|^|172.5 60.99 175.5 70.02|
2693|Pulkovo 1995 / 3-degree Gauss-Kruger zone 59|tmerc en lon_0=177 x_0=59500000|^|^|^|175.5 62.09 178.5 71.1|
2694|Pulkovo 1995 / 3-degree Gauss-Kruger zone 60|tmerc en lon_0=180 x_0=60000000|^|^|^|178.5 62.24 -178.5 71.65|
2695|Pulkovo 1995 / 3-degree Gauss-Kruger zone 61|tmerc en lon_0=-177 x_0=61500000|^|^|^|-178.5 64.74 -175.5 71.61|
2696|Pulkovo 1995 / 3-degree Gauss-Kruger zone 62|tmerc en lon_0=-174 x_0=62500000|^|^|^|-175.5 64.2 -172.5 67.78|
2697|Pulkovo 1995 / 3-degree Gauss-Kruger zone 63|tmerc en lon_0=-171 x_0=63500000|^|^|^|-172.5 64.35 -169.57 67.06|
2698|Pulkovo 1995 / 3-degree Gauss-Kruger zone 64|tmerc en lon_0=-168 x_0=64500000|^|^|^|-169.22 65.7 -168.97 65.86|
2699|Pulkovo 1995 / 3-degree Gauss-Kruger CM 21E|tmerc en lon_0=21 x_0=500000|^|^|^|19.57 54.32 22.5 55.32|
2700|Pulkovo 1995 / 3-degree Gauss-Kruger CM 24E|tmerc en lon_0=24 x_0=500000|^|^|^|22.5 54.34 22.87 55.07|
2701|Pulkovo 1995 / 3-degree Gauss-Kruger CM 27E|tmerc en lon_0=27 x_0=500000|^|^|^|26.61 56.05 28.51 68.93|
2702|Pulkovo 1995 / 3-degree Gauss-Kruger CM 30E|tmerc en lon_0=30 x_0=500000|^|^|^|28.5 52.85 31.5 69.85|
2703|Pulkovo 1995 / 3-degree Gauss-Kruger CM 33E|tmerc en lon_0=33 x_0=500000|^|^|^|31.5 51.24 34.5 70.02|
2704|Pulkovo 1995 / 3-degree Gauss-Kruger CM 36E|tmerc en lon_0=36 x_0=500000|^|^|^|34.5 44.61 37.51 69.39|
2705|Pulkovo 1995 / 3-degree Gauss-Kruger CM 39E|tmerc en lon_0=39 x_0=500000|^|^|^|37.5 43.33 40.5 68.8|
2706|Pulkovo 1995 / 3-degree Gauss-Kruger CM 42E|tmerc en lon_0=42 x_0=500000|^|^|^|40.5 42.87 43.5 68.74|
2707|Pulkovo 1995 / 3-degree Gauss-Kruger CM 45E|tmerc en lon_0=45 x_0=500000|^|^|^|43.5 41.89 46.5 80.8|
2708|Pulkovo 1995 / 3-degree Gauss-Kruger CM 48E|tmerc en lon_0=48 x_0=500000|^|^|^|46.5 41.19 49.5 80.91|
2709|Pulkovo 1995 / 3-degree Gauss-Kruger CM 51E|tmerc en lon_0=51 x_0=500000|^|^|^|49.5 42.36 52.5 81.22|
2710|Pulkovo 1995 / 3-degree Gauss-Kruger CM 54E|tmerc en lon_0=54 x_0=500000|^|^|^|52.5 50.52 55.5 81.41|
2711|Pulkovo 1995 / 3-degree Gauss-Kruger CM 57E|tmerc en lon_0=57 x_0=500000|^|^|^|55.5 50.53 58.5 81.89|
2712|Pulkovo 1995 / 3-degree Gauss-Kruger CM 60E|tmerc en lon_0=60 x_0=500000|^|^|^|58.5 50.47 61.5 81.91|
2713|Pulkovo 1995 / 3-degree Gauss-Kruger CM 63E|tmerc en lon_0=63 x_0=500000|^|^|^|61.5 51.03 64.5 81.77|
2714|Pulkovo 1995 / 3-degree Gauss-Kruger CM 66E|tmerc en lon_0=66 x_0=500000|^|^|^|64.5 54.31 67.5 81.25|
2715|Pulkovo 1995 / 3-degree Gauss-Kruger CM 69E|tmerc en lon_0=69 x_0=500000|^|^|^|67.5 54.85 70.5 77.07|
2716|Pulkovo 1995 / 3-degree Gauss-Kruger CM 72E|tmerc en lon_0=72 x_0=500000|^|^|^|70.5 53.43 73.5 73.57|
2717|Pulkovo 1995 / 3-degree Gauss-Kruger CM 75E|tmerc en lon_0=75 x_0=500000|^|^|^|73.5 53.47 76.5 79.71|
2718|Pulkovo 1995 / 3-degree Gauss-Kruger CM 78E|tmerc en lon_0=78 x_0=500000|^|^|^|76.5 51.49 79.5 81.03|
2719|Pulkovo 1995 / 3-degree Gauss-Kruger CM 81E|tmerc en lon_0=81 x_0=500000|^|^|^|79.5 50.7 82.5 81.03|
2720|Pulkovo 1995 / 3-degree Gauss-Kruger CM 84E|tmerc en lon_0=84 x_0=500000|^|^|^|82.5 49.58 85.5 77.56|
2721|Pulkovo 1995 / 3-degree Gauss-Kruger CM 87E|tmerc en lon_0=87 x_0=500000|^|^|^|85.5 49.07 88.5 77.16|
2722|Pulkovo 1995 / 3-degree Gauss-Kruger CM 90E|tmerc en lon_0=90 x_0=500000|^|^|^|88.5 49.44 91.5 81.28|
2723|Pulkovo 1995 / 3-degree Gauss-Kruger CM 93E|tmerc en lon_0=93 x_0=500000|^|^|^|91.5 50.16 94.5 81.26|
2724|Pulkovo 1995 / 3-degree Gauss-Kruger CM 96E|tmerc en lon_0=96 x_0=500000|^|^|^|94.5 49.73 97.5 81.35|
2725|Pulkovo 1995 / 3-degree Gauss-Kruger CM 99E|tmerc en lon_0=99 x_0=500000|^|^|^|97.5 49.79 100.5 80.9|
2726|Pulkovo 1995 / 3-degree Gauss-Kruger CM 102E|tmerc en lon_0=102 x_0=500000|^|^|^|100.5 50.17 103.5 79.71|
2727|Pulkovo 1995 / 3-degree Gauss-Kruger CM 105E|tmerc en lon_0=105 x_0=500000|^|^|^|103.5 50.13 106.5 79.21|
2728|Pulkovo 1995 / 3-degree Gauss-Kruger CM 108E|tmerc en lon_0=108 x_0=500000|^|^|^|106.5 49.25 109.5 78.4|
2729|Pulkovo 1995 / 3-degree Gauss-Kruger CM 111E|tmerc en lon_0=111 x_0=500000|^|^|^|109.5 49.14 112.5 76.81|
2730|Pulkovo 1995 / 3-degree Gauss-Kruger CM 114E|tmerc en lon_0=114 x_0=500000|^|^|^|112.5 49.49 115.5 76.7|
2731|Pulkovo 1995 / 3-degree Gauss-Kruger CM 117E|tmerc en lon_0=117 x_0=500000|^|^|^|115.5 49.51 118.5 74.43|
2732|Pulkovo 1995 / 3-degree Gauss-Kruger CM 120E|tmerc en lon_0=120 x_0=500000|^|^|^|118.5 49.87 121.5 73.63|
2733|Pulkovo 1995 / 3-degree Gauss-Kruger CM 123E|tmerc en lon_0=123 x_0=500000|^|^|^|121.5 53.18 124.5 74|
2734|Pulkovo 1995 / 3-degree Gauss-Kruger CM 126E|tmerc en lon_0=126 x_0=500000|^|^|^|124.5 49.88 127.5 74|
2735|Pulkovo 1995 / 3-degree Gauss-Kruger CM 129E|tmerc en lon_0=129 x_0=500000|^|^|^|127.5 42.67 130.5 73.59|
2736|Tete / UTM zone 36S|tmerc en lon_0=33 k_0=0.9996 x_0=500000 y_0=10000000|4127|6378206.4 294.9786982139|^|30.21 -26.87 36 -11.41|
2737|Tete / UTM zone 37S|tmerc en lon_0=39 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|35.99 -18.98 40.9 -10.42|
2738|Pulkovo 1995 / 3-degree Gauss-Kruger CM 132E|tmerc en lon_0=132 x_0=500000|4200|6378245 298.3|^|130.5 42.25 133.5 71.99|
2739|Pulkovo 1995 / 3-degree Gauss-Kruger CM 135E|tmerc en lon_0=135 x_0=500000|^|^|^|133.5 42.74 136.5 75.9|
2740|Pulkovo 1995 / 3-degree Gauss-Kruger CM 138E|tmerc en lon_0=138 x_0=500000|^|^|^|136.5 44.76 139.5 76.27|
2741|Pulkovo 1995 / 3-degree Gauss-Kruger CM 141E|tmerc en lon_0=141 x_0=500000|^|^|^|139.5 45.84 142.5 76.23|
2742|Pulkovo 1995 / 3-degree Gauss-Kruger CM 144E|tmerc en lon_0=144 x_0=500000|^|^|^|142.5 43.61 145.5 75.98|
2743|Pulkovo 1995 / 3-degree Gauss-Kruger CM 147E|tmerc en lon_0=147 x_0=500000|^|^|^|145.5 43.6 148.5 76.76|
2744|Pulkovo 1995 / 3-degree Gauss-Kruger CM 150E|tmerc en lon_0=150 x_0=500000|^|^|^|148.5 45.21 151.5 76.82|
2745|Pulkovo 1995 / 3-degree Gauss-Kruger CM 153E|tmerc en lon_0=153 x_0=500000|^|^|^|151.5 46.72 154.5 76.26|
2746|Pulkovo 1995 / 3-degree Gauss-Kruger CM 156E|tmerc en lon_0=156 x_0=500000|^|^|^|154.5 49.02 157.5 77.2|
2747|Pulkovo 1995 / 3-degree Gauss-Kruger CM 159E|tmerc en lon_0=159 x_0=500000|^|^|^|157.5 51.36 160.5 71.12|
2748|Pulkovo 1995 / 3-degree Gauss-Kruger CM 162E|tmerc en lon_0=162 x_0=500000|^|^|^|160.5 54.34 163.5 70.98|
2749|Pulkovo 1995 / 3-degree Gauss-Kruger CM 165E|tmerc en lon_0=165 x_0=500000|^|^|^|163.5 54.69 166.5 69.82|
2750|Pulkovo 1995 / 3-degree Gauss-Kruger CM 168E|tmerc en lon_0=168 x_0=500000|^|^|^|166.5 54.45 169.5 70.07|
2751|Pulkovo 1995 / 3-degree Gauss-Kruger CM 171E|tmerc en lon_0=171 x_0=500000|^|^|^|169.5 59.86 172.5 70.19|
2752|Pulkovo 1995 / 3-degree Gauss-Kruger CM 174E|tmerc en lon_0=174 x_0=500000|^|^|^|172.5 60.99 175.5 70.02|
2753|Pulkovo 1995 / 3-degree Gauss-Kruger CM 177E|tmerc en lon_0=177 x_0=500000|^|^|^|175.5 62.09 178.5 71.1|
2754|Pulkovo 1995 / 3-degree Gauss-Kruger CM 180E|tmerc en lon_0=180 x_0=500000|^|^|^|178.5 62.24 -178.5 71.65|
2755|Pulkovo 1995 / 3-degree Gauss-Kruger CM 177W|tmerc en lon_0=-177 x_0=500000|^|^|^|-178.5 64.74 -175.5 71.61|
2756|Pulkovo 1995 / 3-degree Gauss-Kruger CM 174W|tmerc en lon_0=-174 x_0=500000|^|^|^|-175.5 64.2 -172.5 67.78|
2757|Pulkovo 1995 / 3-degree Gauss-Kruger CM 171W|tmerc en lon_0=-171 x_0=500000|^|^|^|-172.5 64.35 -169.57 67.06|
2758|Pulkovo 1995 / 3-degree Gauss-Kruger CM 168W|tmerc en lon_0=-168 x_0=500000|^|^|^|-169.22 65.7 -168.97 65.86|
2759|NAD83(HARN) / Alabama East|tmerc en lat_0=30.5 lon_0=-85.833333333333 k_0=0.99996 x_0=200000|4152|6378137 298.257222101|^|-86.79 30.99 -84.89 35|
2760|NAD83(HARN) / Alabama West|tmerc en lat_0=30 lon_0=-87.5 k_0=0.999933333 x_0=600000|^|^|^|-88.48 30.14 -86.3 35.02|
2761|NAD83(HARN) / Arizona East|tmerc en lat_0=31 lon_0=-110.16666666667 k_0=0.9999 x_0=213360|^|^|^|-111.71 31.33 -109.04 37.01|
2762|NAD83(HARN) / Arizona Central|tmerc en lat_0=31 lon_0=-111.91666666667 k_0=0.9999 x_0=213360|^|^|^|-113.35 31.33 -110.44 37.01|
2763|NAD83(HARN) / Arizona West|tmerc en lat_0=31 lon_0=-113.75 k_0=0.999933333 x_0=213360|^|^|^|-114.81 32.05 -112.52 37|
2764|NAD83(HARN) / Arkansas North|lcc en lat_0=34.333333333333 lon_0=-92 lat_1=34.933333333333 lat_2=36.233333333333 x_0=400000|^|^|^|-94.62 34.67 -89.64 36.5|
2765|NAD83(HARN) / Arkansas South|lcc en lat_0=32.666666666667 lon_0=-92 lat_1=33.3 lat_2=34.766666666667 x_0=400000 y_0=400000|^|^|^|-94.48 33.01 -90.4 35.1|
2766|NAD83(HARN) / California zone 1|lcc en lat_0=39.333333333333 lon_0=-122 lat_1=40 lat_2=41.666666666667 x_0=2000000 y_0=500000|^|^|^|-124.45 39.59 -119.99 42.01|
2767|NAD83(HARN) / California zone 2|lcc en lat_0=37.666666666667 lon_0=-122 lat_1=38.333333333333 lat_2=39.833333333333 x_0=2000000 y_0=500000|^|^|^|-124.06 38.02 -119.54 40.16|
2768|NAD83(HARN) / California zone 3|lcc en lat_0=36.5 lon_0=-120.5 lat_1=37.066666666667 lat_2=38.433333333333 x_0=2000000 y_0=500000|^|^|^|-123.02 36.73 -117.83 38.71|
2769|NAD83(HARN) / California zone 4|lcc en lat_0=35.333333333333 lon_0=-119 lat_1=36 lat_2=37.25 x_0=2000000 y_0=500000|^|^|^|-122.01 35.78 -115.62 37.58|
2770|NAD83(HARN) / California zone 5|lcc en lat_0=33.5 lon_0=-118 lat_1=34.033333333333 lat_2=35.466666666667 x_0=2000000 y_0=500000|^|^|^|-121.42 32.76 -114.12 35.81|
2771|NAD83(HARN) / California zone 6|lcc en lat_0=32.166666666667 lon_0=-116.25 lat_1=32.783333333333 lat_2=33.883333333333 x_0=2000000 y_0=500000|^|^|^|-118.15 32.53 -114.42 34.08|
2772|NAD83(HARN) / Colorado North|lcc en lat_0=39.333333333333 lon_0=-105.5 lat_1=39.716666666667 lat_2=40.783333333333 x_0=914401.8289 y_0=304800.6096|^|^|^|-109.06 39.56 -102.04 41.01|
2773|NAD83(HARN) / Colorado Central|lcc en lat_0=37.833333333333 lon_0=-105.5 lat_1=38.45 lat_2=39.75 x_0=914401.8289 y_0=304800.6096|^|^|^|-109.06 38.14 -102.04 40.09|
2774|NAD83(HARN) / Colorado South|lcc en lat_0=36.666666666667 lon_0=-105.5 lat_1=37.233333333333 lat_2=38.433333333333 x_0=914401.8289 y_0=304800.6096|^|^|^|-109.06 36.98 -102.04 38.68|
2775|NAD83(HARN) / Connecticut|lcc en lat_0=40.833333333333 lon_0=-72.75 lat_1=41.2 lat_2=41.866666666667 x_0=304800.6096 y_0=152400.3048|^|^|^|-73.73 40.98 -71.78 42.05|
2776|NAD83(HARN) / Delaware|tmerc en lat_0=38 lon_0=-75.416666666667 k_0=0.999995 x_0=200000|^|^|^|-75.8 38.44 -74.97 39.85|
2777|NAD83(HARN) / Florida East|tmerc en lat_0=24.333333333333 lon_0=-81 k_0=0.999941177 x_0=200000|^|^|^|-82.33 24.41 -79.97 30.83|
2778|NAD83(HARN) / Florida West|tmerc en lat_0=24.333333333333 lon_0=-82 k_0=0.999941177 x_0=200000|^|^|^|-83.34 26.27 -81.13 29.6|
2779|NAD83(HARN) / Florida North|lcc en lat_0=29 lon_0=-84.5 lat_1=29.583333333333 lat_2=30.75 x_0=600000|^|^|^|-87.63 29.21 -82.04 31.01|
2780|NAD83(HARN) / Georgia East|tmerc en lat_0=30 lon_0=-82.166666666667 k_0=0.9999 x_0=200000|^|^|^|-83.47 30.36 -80.77 34.68|
2781|NAD83(HARN) / Georgia West|tmerc en lat_0=30 lon_0=-84.166666666667 k_0=0.9999 x_0=700000|^|^|^|-85.61 30.62 -82.99 35.01|
2782|NAD83(HARN) / Hawaii zone 1|tmerc en lat_0=18.833333333333 lon_0=-155.5 k_0=0.999966667 x_0=500000|^|^|^|-156.1 18.87 -154.74 20.33|
2783|NAD83(HARN) / Hawaii zone 2|tmerc en lat_0=20.333333333333 lon_0=-156.66666666667 k_0=0.999966667 x_0=500000|^|^|^|-157.36 20.45 -155.93 21.26|
2784|NAD83(HARN) / Hawaii zone 3|tmerc en lat_0=21.166666666667 lon_0=-158 k_0=0.99999 x_0=500000|^|^|^|-158.33 21.2 -157.61 21.75|
2785|NAD83(HARN) / Hawaii zone 4|tmerc en lat_0=21.833333333333 lon_0=-159.5 k_0=0.99999 x_0=500000|^|^|^|-159.85 21.81 -159.23 22.29|
2786|NAD83(HARN) / Hawaii zone 5|tmerc en lat_0=21.666666666667 lon_0=-160.16666666667 x_0=500000|^|^|^|-160.3 21.73 -159.99 22.07|
2787|NAD83(HARN) / Idaho East|tmerc en lat_0=41.666666666667 lon_0=-112.16666666667 k_0=0.999947368 x_0=200000|^|^|^|-113.24 41.99 -111.04 44.75|
2788|NAD83(HARN) / Idaho Central|tmerc en lat_0=41.666666666667 lon_0=-114 k_0=0.999947368 x_0=500000|^|^|^|-115.3 41.99 -112.67 45.7|
2789|NAD83(HARN) / Idaho West|tmerc en lat_0=41.666666666667 lon_0=-115.75 k_0=0.999933333 x_0=800000|^|^|^|-117.24 41.99 -114.32 49.01|
2790|NAD83(HARN) / Illinois East|tmerc en lat_0=36.666666666667 lon_0=-88.333333333333 k_0=0.999975 x_0=300000|^|^|^|-89.28 37.06 -87.02 42.5|
2791|NAD83(HARN) / Illinois West|tmerc en lat_0=36.666666666667 lon_0=-90.166666666667 k_0=0.999941177 x_0=700000|^|^|^|-91.52 36.98 -88.93 42.51|
2792|NAD83(HARN) / Indiana East|tmerc en lat_0=37.5 lon_0=-85.666666666667 k_0=0.999966667 x_0=100000 y_0=250000|^|^|^|-86.59 37.95 -84.78 41.77|
2793|NAD83(HARN) / Indiana West|tmerc en lat_0=37.5 lon_0=-87.083333333333 k_0=0.999966667 x_0=900000 y_0=250000|^|^|^|-88.06 37.77 -86.24 41.77|
2794|NAD83(HARN) / Iowa North|lcc en lat_0=41.5 lon_0=-93.5 lat_1=42.066666666667 lat_2=43.266666666667 x_0=1500000 y_0=1000000|^|^|^|-96.65 41.85 -90.15 43.51|
2795|NAD83(HARN) / Iowa South|lcc en lat_0=40 lon_0=-93.5 lat_1=40.616666666667 lat_2=41.783333333333 x_0=500000|^|^|^|-96.14 40.37 -90.14 42.04|
2796|NAD83(HARN) / Kansas North|lcc en lat_0=38.333333333333 lon_0=-98 lat_1=38.716666666667 lat_2=39.783333333333 x_0=400000|^|^|^|-102.06 38.52 -94.58 40.01|
2797|NAD83(HARN) / Kansas South|lcc en lat_0=36.666666666667 lon_0=-98.5 lat_1=37.266666666667 lat_2=38.566666666667 x_0=400000 y_0=400000|^|^|^|-102.05 36.99 -94.6 38.88|
2798|NAD83(HARN) / Kentucky North|lcc en lat_0=37.5 lon_0=-84.25 lat_1=37.966666666667 lat_2=38.966666666667 x_0=500000|^|^|^|-85.96 37.71 -82.47 39.15|
2799|NAD83(HARN) / Kentucky South|lcc en lat_0=36.333333333333 lon_0=-85.75 lat_1=36.733333333333 lat_2=37.933333333333 x_0=500000 y_0=500000|^|^|^|-89.57 36.49 -81.95 38.17|
2800|NAD83(HARN) / Louisiana North|lcc en lat_0=30.5 lon_0=-92.5 lat_1=31.166666666667 lat_2=32.666666666667 x_0=1000000|^|^|^|-94.05 30.85 -90.86 33.03|` as string;
