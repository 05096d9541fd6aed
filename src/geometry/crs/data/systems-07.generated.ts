// Made by scripts/crs/generate.mjs. EPSG Dataset © IOGP; Esri definitions, Apache-2.0; PROJ, MIT.
export default `5115|ETRS89 / NTM zone 15|tmerc en lat_0=58 lon_0=15.5 x_0=100000 y_0=1000000|4258|6378137 298.257222101|metre=1|15 66.14 16 69.35|
5116|ETRS89 / NTM zone 16|tmerc en lat_0=58 lon_0=16.5 x_0=100000 y_0=1000000|^|^|^|16 66.88 17 69.45|
5117|ETRS89 / NTM zone 17|tmerc en lat_0=58 lon_0=17.5 x_0=100000 y_0=1000000|^|^|^|17 67.94 18 69.68|
5118|ETRS89 / NTM zone 18|tmerc en lat_0=58 lon_0=18.5 x_0=100000 y_0=1000000|^|^|^|18 68.04 19 70.27|
5119|ETRS89 / NTM zone 19|tmerc en lat_0=58 lon_0=19.5 x_0=100000 y_0=1000000|^|^|^|19 68.33 20 70.34|
5120|ETRS89 / NTM zone 20|tmerc en lat_0=58 lon_0=20.5 x_0=100000 y_0=1000000|^|^|^|20 68.37 21 70.29|
5121|ETRS89 / NTM zone 21|tmerc en lat_0=58 lon_0=21.5 x_0=100000 y_0=1000000|^|^|^|21 69.03 22 70.71|
5122|ETRS89 / NTM zone 22|tmerc en lat_0=58 lon_0=22.5 x_0=100000 y_0=1000000|^|^|^|22 68.69 23 70.81|
5123|ETRS89 / NTM zone 23|tmerc en lat_0=58 lon_0=23.5 x_0=100000 y_0=1000000|^|^|^|23 68.62 24 71.08|
5124|ETRS89 / NTM zone 24|tmerc en lat_0=58 lon_0=24.5 x_0=100000 y_0=1000000|^|^|^|24 68.58 25 71.16|
5125|ETRS89 / NTM zone 25|tmerc en lat_0=58 lon_0=25.5 x_0=100000 y_0=1000000|^|^|^|25 68.59 26 71.21|
5126|ETRS89 / NTM zone 26|tmerc en lat_0=58 lon_0=26.5 x_0=100000 y_0=1000000|^|^|^|26 69.71 27 71.17|
5127|ETRS89 / NTM zone 27|tmerc en lat_0=58 lon_0=27.5 x_0=100000 y_0=1000000|^|^|^|27 69.9 28 71.17|
5128|ETRS89 / NTM zone 28|tmerc en lat_0=58 lon_0=28.5 x_0=100000 y_0=1000000|^|^|^|28 69.03 29 71.13|
5129|ETRS89 / NTM zone 29|tmerc en lat_0=58 lon_0=29.5 x_0=100000 y_0=1000000|^|^|^|29 69.02 30 70.93|
5130|ETRS89 / NTM zone 30|tmerc en lat_0=58 lon_0=30.5 x_0=100000 y_0=1000000|^|^|^|30 69.46 31.22 70.77|
5132|Tokyo 1892|longlat en|4162|6377397.155 299.1528128|degree=1|122.83 20.37 154.05 45.54|
5167|Korean 1985 / East Sea Belt|tmerc en lat_0=38 lon_0=131 x_0=200000 y_0=500000|^|^|metre=1|130.71 37.39 131.01 37.62|
5168|Korean 1985 / Central Belt Jeju|tmerc en lat_0=38 lon_0=127 x_0=200000 y_0=550000|^|^|^|126.09 33.14 127.01 33.61|
5169|Tokyo 1892 / Korea West Belt|tmerc en lat_0=38 lon_0=125 x_0=200000 y_0=500000|^|^|^|124.27 33.99 126 40.9|
5170|Tokyo 1892 / Korea Central Belt|tmerc en lat_0=38 lon_0=127 x_0=200000 y_0=500000|^|^|^|126 33.14 128 41.8|
5171|Tokyo 1892 / Korea East Belt|tmerc en lat_0=38 lon_0=129 x_0=200000 y_0=500000|^|^|^|128 34.49 130 43.01|
5172|Tokyo 1892 / Korea East Sea Belt|tmerc en lat_0=38 lon_0=131 x_0=200000 y_0=500000|^|^|^|130 37.39 131.01 42.98|
5173|Korean 1985 / Modified West Belt|tmerc en lat_0=38 lon_0=125.00289027778 x_0=200000 y_0=500000|^|^|^|124.53 33.99 126 38.04|
5174|Korean 1985 / Modified Central Belt|tmerc en lat_0=38 lon_0=127.00289027778 x_0=200000 y_0=500000|^|^|^|126 33.96 128 38.33|
5175|Korean 1985 / Modified Central Belt Jeju|tmerc en lat_0=38 lon_0=127.00289027778 x_0=200000 y_0=550000|^|^|^|126.09 33.14 127.01 33.61|
5176|Korean 1985 / Modified East Belt|tmerc en lat_0=38 lon_0=129.00289027778 x_0=200000 y_0=500000|^|^|^|128 34.49 129.65 38.64|
5177|Korean 1985 / Modified East Sea Belt|tmerc en lat_0=38 lon_0=131.00289027778 x_0=200000 y_0=500000|^|^|^|130.71 37.39 131.01 37.62|
5178|Korean 1985 / Unified CS|tmerc en lat_0=38 lon_0=127.5 k_0=0.9996 x_0=1000000 y_0=2000000|^|^|^|124.53 33.14 131.01 38.64|
5179|Korea 2000 / Unified CS|^|4737|6378137 298.257222101|^|122.71 28.6 134.28 40.27|
5180|Korea 2000 / West Belt|tmerc en lat_0=38 lon_0=125 x_0=200000 y_0=500000|^|^|^|124.53 33.99 126 38.04|
5181|Korea 2000 / Central Belt|tmerc en lat_0=38 lon_0=127 x_0=200000 y_0=500000|^|^|^|126 33.96 128 38.33|
5182|Korea 2000 / Central Belt Jeju|tmerc en lat_0=38 lon_0=127 x_0=200000 y_0=550000|^|^|^|126.09 33.14 127.01 33.61|
5183|Korea 2000 / East Belt|tmerc en lat_0=38 lon_0=129 x_0=200000 y_0=500000|^|^|^|128 34.49 129.65 38.64|
5184|Korea 2000 / East Sea Belt|tmerc en lat_0=38 lon_0=131 x_0=200000 y_0=500000|^|^|^|130.71 37.39 131.01 37.62|
5185|Korea 2000 / West Belt 2010|tmerc en lat_0=38 lon_0=125 x_0=200000 y_0=600000|^|^|^|124.53 33.99 126 38.04|
5186|Korea 2000 / Central Belt 2010|tmerc en lat_0=38 lon_0=127 x_0=200000 y_0=600000|^|^|^|126 33.14 128 38.33|
5187|Korea 2000 / East Belt 2010|tmerc en lat_0=38 lon_0=129 x_0=200000 y_0=600000|^|^|^|128 34.49 129.65 38.64|
5188|Korea 2000 / East Sea Belt 2010|tmerc en lat_0=38 lon_0=131 x_0=200000 y_0=600000|^|^|^|130.71 37.39 131.01 37.62|
5221|S-JTSK (Ferro) / Krovak East North|krovak en lat_0=49.5 lon_0=42.5 k_0=0.9999|4156|6377397.155 299.1528128 -17.666666666667|^|12.09 47.73 22.56 51.06|
5223|WGS 84 / Gabon TM|tmerc en lon_0=12 k_0=0.9996 x_0=500000 y_0=500000|4326|6378137 298.257223563|^|8.65 -3.98 14.52 2.32|
5224|S-JTSK/05 (Ferro) / Modified Krovak|!its method is Krovak Modified
5225|S-JTSK/05 (Ferro) / Modified Krovak East North|!its method is Krovak Modified (North Orientated)
5228|S-JTSK/05|longlat en|5228|6377397.155 299.1528128|degree=1|12.09 48.58 18.86 51.06|
5229|S-JTSK/05 (Ferro)|^|^|6377397.155 299.1528128 -17.666666666667|^|^|
5233|SLD99|^|5233|6377276.345 300.8017|^|79.64 5.86 81.95 9.88|
5234|Kandawala / Sri Lanka Grid|tmerc en lat_0=7.0004802777778 lon_0=80.771711111111 k_0=0.9999238418 x_0=200000 y_0=200000|4244|^|metre=1|^|
5235|SLD99 / Sri Lanka Grid 1999|tmerc en lat_0=7.0004715277778 lon_0=80.771713083333 k_0=0.9999238418 x_0=500000 y_0=500000|5233|^|^|^|
5243|ETRS89 / LCC Germany (E-N)|lcc en lat_0=51 lon_0=10.5 lat_1=48.666666666667 lat_2=53.666666666667|4258|6378137 298.257222101|^|5.86 47.27 15.04 55.09|
5244|GDBD2009|!it is geocentric
5245|^|longlat en|5246|6378137 298.257222101|degree=1|112.37 4.01 115.37 6.31|115716
5246|^|^|^|^|^|^|
5247|GDBD2009 / Brunei BRSO|omerc en no_uoff=1 lat_0=4 lon_0=115 alpha=53.31580995 gamma=53.130102361111 k_0=0.99984|^|^|metre=1|^|
5250|TUREF|!it is geocentric
5251|^|longlat en|5252|6378137 298.257222101|degree=1|25.62 34.42 44.83 43.45|115804
5252|^|^|^|^|^|^|
5253|TUREF / TM27|tmerc en lon_0=27 x_0=500000|^|^|metre=1|25.62 36.5 28.5 42.11|
5254|TUREF / TM30|tmerc en lon_0=30 x_0=500000|^|^|^|28.5 36.06 31.5 41.46|
5255|TUREF / TM33|tmerc en lon_0=33 x_0=500000|^|^|^|31.5 35.97 34.5 42.07|
5256|TUREF / TM36|tmerc en lon_0=36 x_0=500000|^|^|^|34.5 35.81 37.5 42.15|
5257|TUREF / TM39|tmerc en lon_0=39 x_0=500000|^|^|^|37.5 36.66 40.5 41.19|
5258|TUREF / TM42|tmerc en lon_0=42 x_0=500000|^|^|^|40.5 37.02 43.5 41.6|
5259|TUREF / TM45|tmerc en lon_0=45 x_0=500000|^|^|^|43.5 36.97 44.83 41.02|
5262|DRUKREF 03|!it is geocentric
5263|^|longlat en|5264|6378137 298.257222101|degree=1|88.74 26.7 92.13 28.33|115711
5264|^|^|^|^|^|^|
5266|DRUKREF 03 / Bhutan National Grid|tmerc en lon_0=90 x_0=250000|^|^|metre=1|^|
5269|TUREF / 3-degree Gauss-Kruger zone 9|tmerc en lon_0=27 x_0=9500000|5252|^|^|25.62 36.5 28.5 42.11|
5270|TUREF / 3-degree Gauss-Kruger zone 10|tmerc en lon_0=30 x_0=10500000|^|^|^|28.5 36.06 31.5 41.46|
5271|TUREF / 3-degree Gauss-Kruger zone 11|tmerc en lon_0=33 x_0=11500000|^|^|^|31.5 35.97 34.5 42.07|
5272|TUREF / 3-degree Gauss-Kruger zone 12|tmerc en lon_0=36 x_0=12500000|^|^|^|34.5 35.81 37.5 42.15|
5273|TUREF / 3-degree Gauss-Kruger zone 13|tmerc en lon_0=39 x_0=13500000|^|^|^|37.5 36.66 40.5 41.19|
5274|TUREF / 3-degree Gauss-Kruger zone 14|tmerc en lon_0=42 x_0=14500000|^|^|^|40.5 37.02 43.5 41.6|
5275|TUREF / 3-degree Gauss-Kruger zone 15|tmerc en lon_0=45 x_0=15500000|^|^|^|43.5 36.97 44.83 41.02|
5292|DRUKREF 03 / Bumthang TM|tmerc en lon_0=90.733333333333 x_0=250000 y_0=-2500000|5264|^|^|90.46 27.33 91.02 28.09|
5293|DRUKREF 03 / Chhukha TM|tmerc en lon_0=89.55 x_0=250000 y_0=-2500000|^|^|^|89.26 26.71 89.83 27.32|
5294|DRUKREF 03 / Dagana TM|tmerc en lon_0=89.85 x_0=250000 y_0=-2500000|^|^|^|89.63 26.7 90.08 27.29|
5295|DRUKREF 03 / Gasa TM|tmerc en lon_0=90.033333333333 x_0=250000 y_0=-2500000|^|^|^|89.44 27.72 90.47 28.33|
5296|DRUKREF 03 / Ha TM|tmerc en lon_0=90.15 x_0=250000 y_0=-2500000|^|^|^|88.9 27.02 89.39 27.62|
5297|DRUKREF 03 / Lhuentse TM|tmerc en lon_0=91.133333333333 x_0=250000 y_0=-2500000|^|^|^|90.77 27.39 91.49 28.09|
5298|DRUKREF 03 / Mongar TM|tmerc en lon_0=91.233333333333 x_0=250000 y_0=-2500000|^|^|^|90.95 26.93 91.5 27.61|
5299|DRUKREF 03 / Paro TM|tmerc en lon_0=89.35 x_0=250000 y_0=-2500000|^|^|^|89.12 27.18 89.56 27.79|
5300|DRUKREF 03 / Pemagatshel TM|tmerc en lon_0=91.35 x_0=250000 y_0=-2500000|^|^|^|91 26.78 91.56 27.18|
5301|DRUKREF 03 / Punakha TM|tmerc en lon_0=89.85 x_0=250000 y_0=-2500000|^|^|^|89.63 27.46 90.08 27.87|
5302|DRUKREF 03 / Samdrup Jongkhar TM|tmerc en lon_0=91.566666666667 x_0=250000 y_0=-2500000|^|^|^|91.39 26.79 92.13 27.25|
5303|DRUKREF 03 / Samtse TM|tmerc en lon_0=89.066666666667 x_0=250000 y_0=-2500000|^|^|^|88.74 26.8 89.38 27.28|
5304|DRUKREF 03 / Sarpang TM|tmerc en lon_0=90.266666666667 x_0=250000 y_0=-2500000|^|^|^|90.01 26.73 90.78 27.23|
5305|DRUKREF 03 / Thimphu TM|tmerc en lon_0=89.55 x_0=250000 y_0=-2500000|^|^|^|89.22 27.14 89.77 28.01|
5306|DRUKREF 03 / Trashigang TM|tmerc en lon_0=91.75 x_0=250000 y_0=-2500000|^|^|^|91.37 27.01 92.13 27.49|
5307|DRUKREF 03 / Trongsa TM|tmerc en lon_0=90.5 x_0=250000 y_0=-2500000|^|^|^|90.26 27.13 90.76 27.79|
5308|DRUKREF 03 / Tsirang TM|tmerc en lon_0=90.166666666667 x_0=250000 y_0=-2500000|^|^|^|90 26.81 90.35 27.2|
5309|DRUKREF 03 / Wangdue Phodrang TM|tmerc en lon_0=90.116666666667 x_0=250000 y_0=-2500000|^|^|^|89.71 27.11 90.54 28.08|
5310|DRUKREF 03 / Yangtse TM|tmerc en lon_0=91.566666666667 x_0=250000 y_0=-2500000|^|^|^|91.34 27.37 91.77 28|
5311|DRUKREF 03 / Zhemgang TM|tmerc en lon_0=90.866666666667 x_0=250000 y_0=-2500000|^|^|^|90.53 26.77 91.19 27.39|
5316|ETRS89 / Faroe TM|tmerc en lon_0=-7 k_0=0.999997 x_0=200000 y_0=-6000000|4258|^|^|-13.91 59.94 -0.48 65.7|
5318|ETRS89 / Faroe TM + FVR09 height|=5316 5317
5320|NAD83 / Teranet Ontario Lambert|lcc en lon_0=-84 lat_1=44.5 lat_2=54.5 x_0=1000000|4269|6378137 298.257222101|metre=1|-95.16 41.67 -74.35 56.9|
5321|NAD83(CSRS) / Teranet Ontario Lambert|^|4617|^|^|^|
5322|ISN2004|!it is geocentric
5323|^|longlat en|5324|6378137 298.257222101|degree=1|-30.87 59.96 -5.55 69.59|115728
5324|^|^|^|^|^|^|
5325|ISN2004 / Lambert 2004|lcc en lat_0=65 lon_0=-19 lat_1=64.25 lat_2=65.75 x_0=1700000 y_0=300000|^|^|metre=1|^|
5329|Segara (Jakarta) / NEIEZ|merc en lon_0=3.1922805555556 k_0=0.997 x_0=3900000 y_0=900000|4613|6377397.155 299.1528128 106.80771944444|^|114.55 -4.24 119.06 4.29|
5330|Batavia (Jakarta) / NEIEZ|^|4211|^|^|95.16 -8.91 115.77 5.97|
5331|Makassar (Jakarta) / NEIEZ|^|4257|^|^|118.71 -6.54 120.78 -1.88|
5332|ITRF2008|!it is geocentric
5337|Aratu / UTM zone 25S|tmerc en lon_0=-33 k_0=0.9996 x_0=500000 y_0=10000000|4208|6378388 297|metre=1|-36 -20.11 -30 0|
5340|POSGAR 2007|longlat en|5340|6378137 298.257223563|degree=1|-73.59 -58.41 -52.63 -21.78|
5341|^|!it is geocentric
5342|^|longlat en|5340|6378137 298.257223563|degree=1|-73.59 -58.41 -52.63 -21.78|115880
5343|POSGAR 2007 / Argentina 1|tmerc en lat_0=-90 lon_0=-72 x_0=1500000|^|^|metre=1|-73.59 -52 -70.5 -36.16|
5344|POSGAR 2007 / Argentina 2|tmerc en lat_0=-90 lon_0=-69 x_0=2500000|^|^|^|-70.5 -54.9 -67.49 -24.08|
5345|POSGAR 2007 / Argentina 3|tmerc en lat_0=-90 lon_0=-66 x_0=3500000|^|^|^|-67.5 -55.11 -64.49 -21.78|
5346|POSGAR 2007 / Argentina 4|tmerc en lat_0=-90 lon_0=-63 x_0=4500000|^|^|^|-64.5 -54.91 -61.5 -21.99|
5347|POSGAR 2007 / Argentina 5|tmerc en lat_0=-90 lon_0=-60 x_0=5500000|^|^|^|-61.51 -39.06 -58.5 -23.37|
5348|POSGAR 2007 / Argentina 6|tmerc en lat_0=-90 lon_0=-57 x_0=6500000|^|^|^|-58.5 -38.59 -55.49 -24.84|
5349|POSGAR 2007 / Argentina 7|tmerc en lat_0=-90 lon_0=-54 x_0=7500000|^|^|^|-55.5 -28.11 -53.65 -25.49|
5352|MARGEN|!it is geocentric
5353|^|longlat en|5354|6378137 298.257222101|degree=1|-69.66 -22.91 -57.52 -9.67|115750
5354|^|^|^|^|^|^|
5355|MARGEN / UTM zone 20S|tmerc en lon_0=-63 k_0=0.9996 x_0=500000 y_0=10000000|^|^|metre=1|-66 -22.87 -60 -9.67|
5356|MARGEN / UTM zone 19S|tmerc en lon_0=-69 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-69.66 -22.91 -66 -9.77|
5357|MARGEN / UTM zone 21S|tmerc en lon_0=-57 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-60 -20.17 -57.52 -16.27|
5358|SIRGAS-Chile 2002|!it is geocentric
5359|^|longlat en|5360|6378137 298.257222101|degree=1|-113.21 -59.87 -65.72 -17.5|115790
5360|^|^|^|^|^|^|
5361|SIRGAS-Chile 2002 / UTM zone 19S|tmerc en lon_0=-69 k_0=0.9996 x_0=500000 y_0=10000000|^|^|metre=1|-72 -59.87 -66 -17.5|
5362|SIRGAS-Chile 2002 / UTM zone 18S|tmerc en lon_0=-75 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-78 -59.36 -71.99 -18.35|
5363|CR05|!it is geocentric
5364|^|longlat en|5365|6378137 298.257223563|degree=1|-90.45 2.15 -81.43 11.77|115708
5365|^|^|^|^|^|^|
5367|CR05 / CRTM05|tmerc en lon_0=-84 k_0=0.9999 x_0=500000|^|^|metre=1|-86.5 2.21 -81.43 11.77|
5368|MACARIO SOLIS|!it is geocentric
5369|Peru96|^
5370|MACARIO SOLIS|longlat en|5371|6378137 298.257222101|degree=1|-84.32 5 -77.04 12.51|115749
5371|^|^|^|^|^|^|
5372|Peru96|^|5373|^|^|-84.68 -21.05 -68.67 -0.03|115766
5373|^|^|^|^|^|^|
5379|SIRGAS-ROU98|!it is geocentric
5380|^|longlat en|5381|6378137 298.257223563|degree=1|-58.49 -37.77 -50.01 -30.09|115792
5381|^|^|^|^|^|^|
5382|SIRGAS-ROU98 / UTM zone 21S|tmerc en lon_0=-57 k_0=0.9996 x_0=500000 y_0=10000000|^|^|metre=1|-58.49 -36.63 -54 -30.09|
5383|SIRGAS-ROU98 / UTM zone 22S|tmerc en lon_0=-51 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-54 -37.77 -50.01 -31.9|
5387|Peru96 / UTM zone 18S|tmerc en lon_0=-75 k_0=0.9996 x_0=500000 y_0=10000000|5373|6378137 298.257222101|^|-78 -21.05 -72 -0.03|
5388|Peru96 / UTM zone 17S|tmerc en lon_0=-81 k_0=0.9996 x_0=500000|^|^|^|-84 -17.33 -78 -3.11|
5389|Peru96 / UTM zone 19S|tmerc en lon_0=-69 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-72 -20.44 -68.67 -2.14|
5391|SIRGAS_ES2007.8|!it is geocentric
5392|^|longlat en|5393|6378137 298.257222101|degree=1|-91.43 9.97 -87.65 14.44|115791
5393|^|^|^|^|^|^|
5396|SIRGAS 2000 / UTM zone 26S|tmerc en lon_0=-27 k_0=0.9996 x_0=500000 y_0=10000000|4674|^|metre=1|-30 -23.86 -25.28 4.26|
5451|Ocotepeque 1935|longlat en|5451|6378206.4 294.9786982139|degree=1|-92.29 7.98 -82.53 17.83|
5456|Ocotepeque 1935 / Costa Rica Norte|lcc en lat_1=10.466666666667 lat_0=10.466666666667 lon_0=-84.333333333333 k_0=0.99995696 x_0=500000 y_0=271820.522 lat_2=10.466666666667|^|^|metre=1|-85.97 9.53 -82.53 11.22|
5457|Ocotepeque 1935 / Costa Rica Sur|lcc en lat_1=9 lat_0=9 lon_0=-83.666666666667 k_0=0.99995696 x_0=500000 y_0=327987.436 lat_2=9|^|^|^|-85.74 7.98 -82.53 9.94|
5458|Ocotepeque 1935 / Guatemala Norte|lcc en lat_1=16.816666666667 lat_0=16.816666666667 lon_0=-90.333333333333 k_0=0.99992226 x_0=500000 y_0=292209.579 lat_2=16.816666666667|4267|^|^|-91.86 15.85 -88.34 17.83|
5459|Ocotepeque 1935 / Guatemala Sur|lcc en lat_1=14.9 lat_0=14.9 lon_0=-90.333333333333 k_0=0.99989906 x_0=500000 y_0=325992.681 lat_2=14.9|5451|^|^|-92.29 13.69 -88.19 15.86|
5460|Ocotepeque 1935 / El Salvador Lambert|lcc en lat_1=13.783333333333 lat_0=13.783333333333 lon_0=-89 k_0=0.99996704 x_0=500000 y_0=295809.184 lat_2=13.783333333333|^|^|^|-90.11 13.1 -87.69 14.44|
5461|Ocotepeque 1935 / Nicaragua Norte|lcc en lat_1=13.866666666667 lat_0=13.866666666667 lon_0=-85.5 k_0=0.99990314 x_0=500000 y_0=359891.816 lat_2=13.866666666667|^|^|^|-87.74 12.8 -83.08 15.03|
5462|Ocotepeque 1935 / Nicaragua Sur|lcc en lat_1=11.733333333333 lat_0=11.733333333333 lon_0=-85.5 k_0=0.99992228 x_0=500000 y_0=288876.327 lat_2=11.733333333333|^|^|^|-87.63 10.7 -83.42 12.8|
5463|SAD69 / UTM zone 17N|tmerc en lon_0=-81 k_0=0.9996 x_0=500000|4618|6378160 298.25|^|-80.18 0 -78 2.7|
5464|Sibun Gorge 1922|longlat en|5464|6378293.6452088 294.26067636926|degree=1|-89.22 15.88 -87.72 18.49|
5466|Sibun Gorge 1922 / Colony Grid|tmerc en lat_0=17.061241944444 lon_0=-88.6318575 x_0=66220.028330828 y_0=135779.50998853|^|^|metre=1|^|
5467|Panama-Colon 1911|longlat en|5467|6378206.4 294.9786982139|degree=1|-83.04 7.15 -77.19 9.68|
5469|Panama-Colon 1911 / Panama Lambert|lcc en lat_1=8.4166666666667 lat_0=8.4166666666667 lon_0=-80 k_0=0.99989909 x_0=500000 y_0=294865.303 lat_2=8.4166666666667|^|^|metre=1|^|
5472|Panama-Colon 1911 / Panama Polyconic|poly en lat_0=8.25 lon_0=-81 x_0=914391.7962 y_0=999404.72171549|^|^|Clarke's yard=0.9143917962|^|
5479|RSRGD2000 / MSLC2000|lcc en lat_0=-78 lon_0=163 lat_1=-79.333333333333 lat_2=-76.666666666667 x_0=7000000 y_0=5000000|4764|6378137 298.257222101|metre=1|153 -81 173 -76|
5480|RSRGD2000 / BCLC2000|lcc en lat_0=-74.5 lon_0=165 lat_1=-75.333333333333 lat_2=-73.666666666667 x_0=5000000 y_0=3000000|^|^|^|157 -76 173 -73|
5481|RSRGD2000 / PCLC2000|lcc en lat_0=-71.5 lon_0=166 lat_1=-72.333333333333 lat_2=-70.666666666667 x_0=3000000 y_0=1000000|^|^|^|160 -73 172 -69.5|
5482|RSRGD2000 / RSPS2000|stere en lat_0=-90 lon_0=180 k_0=0.994 x_0=5000000 y_0=1000000|^|^|^|150 -90 -150 -76|
5487|RGAF09|!it is geocentric
5488|^|longlat en|5489|6378137 298.257222101|degree=1|-63.66 14.08 -57.52 18.53|115777
5489|^|^|^|^|^|^|
5490|RGAF09 / UTM zone 20N|tmerc en lon_0=-63 k_0=0.9996 x_0=500000|^|^|metre=1|-63.66 14.08 -60 18.31|
5498|NAD83 + NAVD88 height|=4269 5703
5499|NAD83(HARN) + NAVD88 height|=4152 5703
5500|NAD83(NSRS2007) + NAVD88 height|=4759 5703
5513|S-JTSK / Krovak|krovak sw lat_0=49.5 lon_0=24.833333333333 k_0=0.9999|4156|6377397.155 299.1528128|metre=1|12.09 47.73 22.56 51.06|
5514|S-JTSK / Krovak East North|krovak en lat_0=49.5 lon_0=24.833333333333 k_0=0.9999|^|^|^|^|
5515|S-JTSK/05 / Modified Krovak|!its method is Krovak Modified
5516|S-JTSK/05 / Modified Krovak East North|!its method is Krovak Modified (North Orientated)
5518|CI1971 / Chatham Islands Map Grid|tmerc en lat_0=-44 lon_0=-176.5 x_0=350000 y_0=650000|4672|6378388 297|metre=1|-177.25 -44.64 -175.54 -43.3|
5519|CI1979 / Chatham Islands Map Grid|^|4673|^|^|^|
5520|DHDN / 3-degree Gauss-Kruger zone 1|tmerc en lon_0=3 x_0=1500000|4314|6377397.155 299.1528128|^|3.34 55.24 4.5 55.92|
5523|WGS 84 / Gabon TM 2011|tmerc en lon_0=11.5 k_0=0.9996 x_0=1500000 y_0=5500000|4326|6378137 298.257223563|^|7.03 -6.37 14.52 2.32|
5524|Corrego Alegre 1961|longlat en|5524|6378388 297|degree=1|-58.16 -27.5 -38.82 -14.99|
5527|SAD69(96)|^|5527|6378160 298.25|^|-74.01 -35.71 -25.28 7.04|
5530|SAD69(96) / Brazil Polyconic|poly en lon_0=-54 x_0=5000000 y_0=10000000|^|^|metre=1|^|
5531|SAD69(96) / UTM zone 21S|tmerc en lon_0=-57 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-60 -31.91 -53.99 4.51|
5532|SAD69(96) / UTM zone 22S|tmerc en lon_0=-51 k_0=0.9996 x_0=500000 y_0=10000000|4618|^|^|-54.01 -35.71 -47.99 7.04|
5533|SAD69(96) / UTM zone 23S|tmerc en lon_0=-45 k_0=0.9996 x_0=500000 y_0=10000000|5527|^|^|-48 -33.5 -42 5.13|
5534|SAD69(96) / UTM zone 24S|tmerc en lon_0=-39 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-42 -26.35 -36 0.74|
5535|SAD69(96) / UTM zone 25S|tmerc en lon_0=-33 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-36 -23.8 -29.99 4.19|
5536|Corrego Alegre 1961 / UTM zone 21S|tmerc en lon_0=-57 k_0=0.9996 x_0=500000 y_0=10000000|5524|6378388 297|^|-58.16 -27.5 -54 -17.99|
5537|Corrego Alegre 1961 / UTM zone 22S|tmerc en lon_0=-51 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-54 -27.5 -47.99 -14.99|
5538|Corrego Alegre 1961 / UTM zone 23S|tmerc en lon_0=-45 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-48 -25.29 -42 -15|
5539|Corrego Alegre 1961 / UTM zone 24S|tmerc en lon_0=-39 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-42 -22.96 -38.82 -14.99|
5544|PNG94|!it is geocentric
5545|^|longlat en|5546|6378137 298.257222101|degree=1|139.2 -14.75 162.81 2.58|115767
5546|^|^|^|^|^|^|
5550|PNG94 / PNGMG94 zone 54|tmerc en lon_0=141 k_0=0.9996 x_0=500000 y_0=10000000|^|^|metre=1|139.2 -11.15 144 2.31|
5551|PNG94 / PNGMG94 zone 55|tmerc en lon_0=147 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|144 -13.88 150.01 2.58|
5552|PNG94 / PNGMG94 zone 56|tmerc en lon_0=153 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|150 -14.75 156 1.98|
5554|ETRS89 / UTM zone 31N + DHHN92 height|=25831 5783
5555|ETRS89 / UTM zone 32N + DHHN92 height|=25832 5783
5556|ETRS89 / UTM zone 33N + DHHN92 height|=25833 5783
5558|UCS-2000|!it is geocentric
5559|Ocotepeque 1935 / Guatemala Norte|lcc en lat_1=16.816666666667 lat_0=16.816666666667 lon_0=-90.333333333333 k_0=0.99992226 x_0=500000 y_0=292209.579 lat_2=16.816666666667|5451|6378206.4 294.9786982139|metre=1|-91.86 15.85 -88.34 17.83|
5560|UCS-2000|longlat en|5561|6378245 298.3|degree=1|22.15 43.18 40.18 52.38|115801
5561|^|^|^|^|^|^|
5562|UCS-2000 / Gauss-Kruger zone 4|tmerc en lon_0=21 x_0=4500000|^|^|metre=1|22.15 47.95 24 51.66|
5563|UCS-2000 / Gauss-Kruger zone 5|tmerc en lon_0=27 x_0=5500000|^|^|^|24 45.1 30 51.96|
5564|UCS-2000 / Gauss-Kruger zone 6|tmerc en lon_0=33 x_0=6500000|^|^|^|30 43.18 36 52.38|
5565|UCS-2000 / Gauss-Kruger zone 7|tmerc en lon_0=39 x_0=7500000|^|^|^|36 43.43 40.18 50.44|
5566|UCS-2000 / Gauss-Kruger CM 21E|tmerc en lon_0=21 x_0=500000|^|^|^|22.15 47.95 24 51.66|
5567|UCS-2000 / Gauss-Kruger CM 27E|tmerc en lon_0=27 x_0=500000|^|^|^|24 45.1 30 51.96|
5568|UCS-2000 / Gauss-Kruger CM 33E|tmerc en lon_0=33 x_0=500000|^|^|^|30 43.18 36 52.38|
5569|UCS-2000 / Gauss-Kruger CM 39E|tmerc en lon_0=39 x_0=500000|^|^|^|36 43.43 40.18 50.44|
5570|UCS-2000 / 3-degree Gauss-Kruger zone 7|tmerc en lon_0=21 x_0=7500000|^|^|^|22.15 48.24 22.5 48.98|
5571|UCS-2000 / 3-degree Gauss-Kruger zone 8|tmerc en lon_0=24 x_0=8500000|^|^|^|22.5 47.71 25.5 51.96|
5572|UCS-2000 / 3-degree Gauss-Kruger zone 9|tmerc en lon_0=27 x_0=9500000|^|^|^|25.5 45.26 28.5 51.94|
5573|UCS-2000 / 3-degree Gauss-Kruger zone 10|tmerc en lon_0=30 x_0=10500000|^|^|^|28.5 43.42 31.5 52.12|
5574|UCS-2000 / 3-degree Gauss-Kruger zone 11|tmerc en lon_0=33 x_0=11500000|^|^|^|31.5 43.18 34.5 52.38|
5575|UCS-2000 / 3-degree Gauss-Kruger zone 12|tmerc en lon_0=36 x_0=12500000|^|^|^|34.5 43.24 37.5 51.25|
5576|UCS-2000 / 3-degree Gauss-Kruger zone 13|tmerc en lon_0=39 x_0=13500000|^|^|^|37.5 46.77 40.18 50.39|
5577|UCS-2000 / 3-degree Gauss-Kruger CM 21E|tmerc en lon_0=21 x_0=500000|^|^|^|22.15 48.24 22.5 48.98|
5578|UCS-2000 / 3-degree Gauss-Kruger CM 24E|tmerc en lon_0=24 x_0=500000|^|^|^|22.5 47.71 25.5 51.96|
5579|UCS-2000 / 3-degree Gauss-Kruger CM 27E|tmerc en lon_0=27 x_0=500000|^|^|^|25.5 45.26 28.5 51.94|
5580|UCS-2000 / 3-degree Gauss-Kruger CM 30E|tmerc en lon_0=30 x_0=500000|^|^|^|28.5 43.42 31.5 52.12|
5581|UCS-2000 / 3-degree Gauss-Kruger CM 33E|tmerc en lon_0=33 x_0=500000|^|^|^|31.5 43.18 34.5 52.38|
5582|UCS-2000 / 3-degree Gauss-Kruger CM 36E|tmerc en lon_0=36 x_0=500000|^|^|^|34.5 43.24 37.5 51.25|
5583|UCS-2000 / 3-degree Gauss-Kruger CM 39E|tmerc en lon_0=39 x_0=500000|^|^|^|37.5 46.77 40.18 50.39|
5588|NAD27 / New Brunswick Stereographic (NAD27)|sterea en lat_0=46.5 lon_0=-66.5 k_0=0.999912 x_0=304800 y_0=304800|4267|6378206.4 294.9786982139|foot=0.3048|-69.05 44.56 -63.7 48.07|
5589|Sibun Gorge 1922 / Colony Grid|tmerc en lat_0=17.061241944444 lon_0=-88.6318575 x_0=66220.028330828 y_0=135779.50998853|5464|6378293.6452088 294.26067636926|Clarke's foot=0.3047972654|-89.22 15.88 -87.72 18.49|
5591|FEH2010|!it is geocentric
5592|^|longlat en|5593|6378137 298.257222101|degree=1|10.66 54.33 12.01 54.83|115714
5593|^|^|^|^|^|^|
5596|FEH2010 / Fehmarnbelt TM|tmerc en lon_0=11.333333333333 x_0=1000000|^|^|metre=1|^|
5598|FEH2010 / Fehmarnbelt TM + FCSVR10 height|=5596 5597
5623|NAD27 / Michigan East|tmerc en lat_0=41.5 lon_0=-83.666666666667 k_0=0.999942857 x_0=152400.30480061|4267|6378206.4 294.9786982139|US survey foot=0.30480060960122|-84.87 41.69 -82.13 46.04|
5624|NAD27 / Michigan Old Central|tmerc en lat_0=41.5 lon_0=-85.75 k_0=0.999909091 x_0=152400.30480061|^|^|^|-87.61 41.75 -84.6 46.11|
5625|NAD27 / Michigan West|tmerc en lat_0=41.5 lon_0=-88.75 k_0=0.999909091 x_0=152400.30480061|^|^|^|-90.42 45.09 -83.44 48.32|
5627|ED50 / TM 6 NE|tmerc en lon_0=6 k_0=0.9996 x_0=500000|4230|6378388 297|metre=1|3.04 41.15 10.38 43.74|
5628|SWEREF99 + RH2000 height|=4619 5613
5629|Moznet / UTM zone 38S|tmerc en lon_0=45 k_0=0.9996 x_0=500000 y_0=10000000|4130|6378137 298.257223563|metre=1|35.99 -18.98 40.9 -10.42|
5631|Pulkovo 1942(58) / Gauss-Kruger zone 2 (E-N)|tmerc en lon_0=9 x_0=2500000|4179|6378245 298.3|^|9.92 50.2 12 54.23|
5632|PTRA08 / LCC Europe|lcc en lat_0=52 lon_0=10 lat_1=35 lat_2=65 x_0=4000000 y_0=2800000|5013|6378137 298.257222101|^|-35.58 29.24 -12.48 43.07|
5633|PTRA08 / LAEA Europe|laea en lat_0=52 lon_0=10 x_0=4321000 y_0=3210000|^|^|^|^|
5634|REGCAN95 / LCC Europe|lcc en lat_0=52 lon_0=10 lat_1=35 lat_2=65 x_0=4000000 y_0=2800000|4081|^|^|-21.93 24.6 -11.75 32.76|
5635|REGCAN95 / LAEA Europe|laea en lat_0=52 lon_0=10 x_0=4321000 y_0=3210000|^|^|^|^|
5636|TUREF / LAEA Europe|^|5252|^|^|25.62 34.42 44.83 43.45|
5637|TUREF / LCC Europe|lcc en lat_0=52 lon_0=10 lat_1=35 lat_2=65 x_0=4000000 y_0=2800000|^|^|^|^|
5638|ISN2004 / LAEA Europe|laea en lat_0=52 lon_0=10 x_0=4321000 y_0=3210000|5324|^|^|-30.87 59.96 -5.55 69.59|
5639|ISN2004 / LCC Europe|lcc en lat_0=52 lon_0=10 lat_1=35 lat_2=65 x_0=4000000 y_0=2800000|^|^|^|^|
5641|SIRGAS 2000 / Brazil Mercator|merc en lat_ts=-2 lon_0=-43 x_0=5000000 y_0=10000000|4674|^|^|-51.64 -5.74 -32.43 7.04|
5643|ED50 / SPBA LCC|lcc en lat_0=48 lon_0=10 lat_1=52.666666666667 lat_2=54.333333333333 x_0=815000|4230|6378388 297|^|-1.67 50.5 22 56|
5644|RGR92 / UTM zone 39S|tmerc en lon_0=51 k_0=0.9996 x_0=500000 y_0=10000000|4627|6378137 298.257222101|^|51.83 -24.37 54 -18.52|
5646|NAD83 / Vermont (ftUS)|tmerc en lat_0=42.5 lon_0=-72.5 k_0=0.999964286 x_0=500000.00001016|4269|^|US survey foot=0.30480060960122|-73.44 42.72 -71.5 45.03|
5649|ETRS89 / UTM zone 31N (zE-N)|tmerc en lon_0=3 k_0=0.9996 x_0=31500000|4258|^|metre=1|3.34 50.97 6 55.92|
5650|ETRS89 / UTM zone 33N (zE-N)|tmerc en lon_0=15 k_0=0.9996 x_0=33500000|^|^|^|11.57 47.46 15.04 55.03|
5651|ETRS89 / UTM zone 31N (N-zE)|tmerc en lon_0=3 k_0=0.9996 x_0=31500000|^|^|^|3.34 50.97 6 55.92|
5652|ETRS89 / UTM zone 32N (N-zE)|tmerc en lon_0=9 k_0=0.9996 x_0=32500000|^|^|^|6 47.27 12 55.47|
5653|ETRS89 / UTM zone 33N (N-zE)|tmerc en lon_0=15 k_0=0.9996 x_0=33500000|^|^|^|11.57 47.46 15.04 55.03|
5654|NAD83(HARN) / Vermont (ftUS)|tmerc en lat_0=42.5 lon_0=-72.5 k_0=0.999964286 x_0=500000.00001016|4152|^|US survey foot=0.30480060960122|-73.44 42.72 -71.5 45.03|
5655|NAD83(NSRS2007) / Vermont (ftUS)|^|4759|^|^|^|
5659|Monte Mario / TM Emilia-Romagna|tmerc en lon_0=9 k_0=0.9996 x_0=500053 y_0=-3999820|4265|6378388 297|metre=1|9.19 43.73 12.76 45.14|
5663|Pulkovo 1942(58) / Gauss-Kruger zone 3 (E-N)|tmerc en lon_0=15 x_0=3500000|4179|6378245 298.3|^|12 45.78 18 54.89|
5664|Pulkovo 1942(83) / Gauss-Kruger zone 2 (E-N)|tmerc en lon_0=9 x_0=2500000|4178|^|^|9.92 50.2 12 54.23|
5665|Pulkovo 1942(83) / Gauss-Kruger zone 3 (E-N)|tmerc en lon_0=15 x_0=3500000|^|^|^|12 45.78 18.01 54.74|
5666|PD/83 / 3-degree Gauss-Kruger zone 3 (E-N)|tmerc en lon_0=9 x_0=3500000|4746|6377397.155 299.1528128|^|9.92 50.35 10.5 51.56|
5667|PD/83 / 3-degree Gauss-Kruger zone 4 (E-N)|tmerc en lon_0=12 x_0=4500000|^|^|^|10.5 50.2 12.56 51.64|
5668|RD/83 / 3-degree Gauss-Kruger zone 4 (E-N)|^|4745|^|^|11.89 50.2 13.51 51.66|
5669|RD/83 / 3-degree Gauss-Kruger zone 5 (E-N)|tmerc en lon_0=15 x_0=5500000|^|^|^|13.5 50.62 15.04 51.58|
5670|Pulkovo 1942(58) / 3-degree Gauss-Kruger zone 3 (E-N)|tmerc en lon_0=9 x_0=3500000|4179|6378245 298.3|^|9.92 50.35 10.5 51.56|
5671|Pulkovo 1942(58) / 3-degree Gauss-Kruger zone 4 (E-N)|tmerc en lon_0=12 x_0=4500000|^|^|^|10.5 48.97 13.5 54.74|
5672|Pulkovo 1942(58) / 3-degree Gauss-Kruger zone 5 (E-N)|tmerc en lon_0=15 x_0=5500000|^|^|^|13.5 46.54 16.5 54.72|
5673|Pulkovo 1942(83) / 3-degree Gauss-Kruger zone 3 (E-N)|tmerc en lon_0=9 x_0=3500000|4178|^|^|9.92 50.35 10.5 51.56|
5674|Pulkovo 1942(83) / 3-degree Gauss-Kruger zone 4 (E-N)|tmerc en lon_0=12 x_0=4500000|^|^|^|10.5 48.97 13.5 54.74|
5675|Pulkovo 1942(83) / 3-degree Gauss-Kruger zone 5 (E-N)|tmerc en lon_0=15 x_0=5500000|^|^|^|13.5 46.54 16.5 54.72|
5676|DHDN / 3-degree Gauss-Kruger zone 2 (E-N)|tmerc en lon_0=6 x_0=2500000|4314|6377397.155 299.1528128|^|5.86 49.11 7.5 53.81|
5677|DHDN / 3-degree Gauss-Kruger zone 3 (E-N)|tmerc en lon_0=9 x_0=3500000|^|^|^|7.5 47.27 10.51 55.09|
5678|DHDN / 3-degree Gauss-Kruger zone 4 (E-N)|tmerc en lon_0=12 x_0=4500000|^|^|^|10.5 47.39 13.51 54.59|
5679|DHDN / 3-degree Gauss-Kruger zone 5 (E-N)|tmerc en lon_0=15 x_0=5500000|^|^|^|13.5 48.51 13.84 48.98|
5680|DHDN / 3-degree Gauss-Kruger zone 1 (E-N)|tmerc en lon_0=3 x_0=1500000|^|^|^|3.34 55.24 4.5 55.92|
5681|DB_REF|longlat en|5681|^|degree=1|5.86 47.27 15.04 55.09|
5682|DB_REF / 3-degree Gauss-Kruger zone 2 (E-N)|tmerc en lon_0=6 x_0=2500000|^|^|metre=1|5.86 49.11 7.5 53.81|
5683|DB_REF / 3-degree Gauss-Kruger zone 3 (E-N)|tmerc en lon_0=9 x_0=3500000|^|^|^|7.5 47.27 10.51 55.09|
5684|DB_REF / 3-degree Gauss-Kruger zone 4 (E-N)|tmerc en lon_0=12 x_0=4500000|^|^|^|10.5 47.39 13.51 54.74|
5685|DB_REF / 3-degree Gauss-Kruger zone 5 (E-N)|tmerc en lon_0=15 x_0=5500000|^|^|^|13.5 48.51 15.04 54.72|
5698|RGF93 v1 / Lambert-93 + NGF-IGN69 height|=2154 5720
5699|RGF93 v1 / Lambert-93 + NGF-IGN78 height|=2154 5721
5700|NZGD2000 / UTM zone 1S|tmerc en lon_0=-177 k_0=0.9996 x_0=500000 y_0=10000000|4167|6378137 298.257222101|metre=1|-180 -52.97 -174 -25.88|
5707|NTF (Paris) / Lambert zone I + NGF-IGN69 height|=27571 5720
5708|NTF (Paris) / Lambert zone IV + NGF-IGN78 height|=27574 5721
5825|AGD66 / ACT Standard Grid|tmerc en lat_0=-35.317736277778 lon_0=149.00929483056 k_0=1.000086 x_0=200000 y_0=600000|4202|6378160 298.25|metre=1|148.76 -35.93 149.4 -35.12|
5828|DB_REF|!it is geocentric
5830|^|longlat en|5681|6377397.155 299.1528128|degree=1|5.86 47.27 15.04 55.09|115709
5832|DB_REF / 3-degree Gauss-Kruger zone 2 (E-N) + DHHN92 height|=5682 5783
5833|DB_REF / 3-degree Gauss-Kruger zone 3 (E-N) + DHHN92 height|=5683 5783
5834|DB_REF / 3-degree Gauss-Kruger zone 4 (E-N) + DHHN92 height|=5684 5783
5835|DB_REF / 3-degree Gauss-Kruger zone 5 (E-N) + DHHN92 height|=5685 5783
5836|Yemen NGN96 / UTM zone 37N|tmerc en lon_0=39 k_0=0.9996 x_0=500000|4163|6378137 298.257223563|metre=1|41.08 14.73 42 16.36|
5837|Yemen NGN96 / UTM zone 40N|tmerc en lon_0=57 k_0=0.9996 x_0=500000|^|^|^|54 8.95 57.96 14.95|
5839|Peru96 / UTM zone 17S|tmerc en lon_0=-81 k_0=0.9996 x_0=500000 y_0=10000000|5373|6378137 298.257222101|^|-84 -17.33 -78 -3.11|
5842|WGS 84 / TM 12 SE|tmerc en lon_0=12 k_0=0.9996 x_0=500000 y_0=10000000|4326|6378137 298.257223563|^|10.41 -8.01 12.84 -5.05|
5844|RGRDC 2005 / Congo TM zone 30|tmerc en lon_0=30 k_0=0.9999 x_0=500000 y_0=10000000|4046|6378137 298.257222101|^|29 -13.46 29.81 -12.15|
5845|SWEREF99 TM + RH2000 height|=3006 5613
5846|SWEREF99 12 00 + RH2000 height|=3007 5613
5847|SWEREF99 13 30 + RH2000 height|=3008 5613
5848|SWEREF99 15 00 + RH2000 height|=3009 5613
5849|SWEREF99 16 30 + RH2000 height|=3010 5613
5850|SWEREF99 18 00 + RH2000 height|=3011 5613
5851|SWEREF99 14 15 + RH2000 height|=3012 5613
5852|SWEREF99 15 45 + RH2000 height|=3013 5613
5853|SWEREF99 17 15 + RH2000 height|=3014 5613
5854|SWEREF99 18 45 + RH2000 height|=3015 5613
5855|SWEREF99 20 15 + RH2000 height|=3016 5613
5856|SWEREF99 21 45 + RH2000 height|=3017 5613
5857|SWEREF99 23 15 + RH2000 height|=3018 5613
5858|SAD69(96) / UTM zone 22S|tmerc en lon_0=-51 k_0=0.9996 x_0=500000 y_0=10000000|5527|6378160 298.25|metre=1|-54.01 -35.71 -47.99 7.04|
5875|SAD69(96) / UTM zone 18S|tmerc en lon_0=-75 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-74.01 -10.01 -71.99 -4.59|
5876|SAD69(96) / UTM zone 19S|tmerc en lon_0=-69 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-72 -11.14 -65.99 2.15|
5877|SAD69(96) / UTM zone 20S|tmerc en lon_0=-63 k_0=0.9996 x_0=500000 y_0=10000000|^|^|^|-66 -16.28 -59.99 5.28|
5879|Cadastre 1997 / UTM zone 38S|tmerc en lon_0=45 k_0=0.9996 x_0=500000 y_0=10000000|4475|6378388 297|^|44.98 -13.05 45.35 -12.61|
5880|SIRGAS 2000 / Brazil Polyconic|poly en lon_0=-54 x_0=5000000 y_0=10000000|4674|6378137 298.257222101|^|-74.01 -35.71 -25.28 7.04|
5884|TGD2005|!it is geocentric
5885|^|longlat en|5886|6378137 298.257222101|degree=1|-179.08 -25.68 -171.28 -14.14|115799
5886|^|^|^|^|^|^|
5887|TGD2005 / Tonga Map Grid|tmerc en lon_0=-177 k_0=0.9996 x_0=1500000 y_0=5000000|^|^|metre=1|^|
5890|JAXA Snow Depth Polar Stereographic North|stere en lat_0=90 lat_ts=70 lon_0=90|10345|6378273 298.27941112306|^|-180 60 180 90|
5896|VN-2000 / TM-3 zone 481|tmerc en lon_0=102 k_0=0.9999 x_0=500000|4756|6378137 298.257223563|^|102.14 9.2 103.51 22.82|
5897|VN-2000 / TM-3 zone 482|tmerc en lon_0=105 k_0=0.9999 x_0=500000|^|^|^|103.5 8.33 106.51 23.4|
5898|VN-2000 / TM-3 zone 491|tmerc en lon_0=108 k_0=0.9999 x_0=500000|^|^|^|106.5 8.57 109.53 22.95|
5899|VN-2000 / TM-3 107-45|tmerc en lon_0=107.75 k_0=0.9999 x_0=500000|^|^|^|106.43 8.57 108.76 21.67|
5921|WGS 84 / EPSG Arctic Regional zone A1|lcc en lat_0=81.317226 lon_0=-111 lat_1=77 lat_2=85|4326|^|^|-156 75 -66 87.01|
5922|WGS 84 / EPSG Arctic Regional zone A2|lcc en lat_0=81.317226 lon_0=-39 lat_1=77 lat_2=85|^|^|^|-84 75 6.01 87.01|
5923|WGS 84 / EPSG Arctic Regional zone A3|lcc en lat_0=81.317226 lon_0=33 lat_1=77 lat_2=85|^|^|^|-12 75 78.01 87.01|
5924|WGS 84 / EPSG Arctic Regional zone A4|lcc en lat_0=81.317226 lon_0=105 lat_1=77 lat_2=85|^|^|^|60 75 150.01 87.01|
5925|WGS 84 / EPSG Arctic Regional zone A5|lcc en lat_0=81.317226 lon_0=177 lat_1=77 lat_2=85|^|^|^|132 75 -138 87.01|
5926|WGS 84 / EPSG Arctic Regional zone B1|lcc en lat_0=73.155740861111 lon_0=-111 lat_1=69 lat_2=77|^|^|^|-156 67 -66 79.01|
5927|WGS 84 / EPSG Arctic Regional zone B2|lcc en lat_0=73.155740861111 lon_0=-39 lat_1=69 lat_2=77|^|^|^|-84 67 6.01 79.01|
5928|WGS 84 / EPSG Arctic Regional zone B3|lcc en lat_0=73.155740861111 lon_0=33 lat_1=69 lat_2=77|^|^|^|-12 67 78.01 79.01|
5929|WGS 84 / EPSG Arctic Regional zone B4|lcc en lat_0=73.155740861111 lon_0=105 lat_1=69 lat_2=77|^|^|^|60 67 150.01 79.01|
5930|WGS 84 / EPSG Arctic Regional zone B5|lcc en lat_0=73.155740861111 lon_0=177 lat_1=69 lat_2=77|^|^|^|132 67 -138 79.01|
5931|WGS 84 / EPSG Arctic Regional zone C1|lcc en lat_0=65.101270888889 lon_0=-111 lat_1=61 lat_2=69|^|^|^|-156 59 -66 71|
5932|WGS 84 / EPSG Arctic Regional zone C2|lcc en lat_0=65.101270888889 lon_0=-39 lat_1=61 lat_2=69|^|^|^|-84 59 6 71|
5933|WGS 84 / EPSG Arctic Regional zone C3|lcc en lat_0=65.101270888889 lon_0=33 lat_1=61 lat_2=69|^|^|^|-12 59 78.01 71|
5934|WGS 84 / EPSG Arctic Regional zone C4|lcc en lat_0=65.101270888889 lon_0=105 lat_1=61 lat_2=69|^|^|^|60 59 150.01 71|
5935|WGS 84 / EPSG Arctic Regional zone C5|lcc en lat_0=65.101270888889 lon_0=177 lat_1=61 lat_2=69|^|^|^|132 59 -138 71|
5936|WGS 84 / EPSG Alaska Polar Stereographic|stere en lat_0=90 lon_0=-150 k_0=0.994 x_0=2000000 y_0=2000000|^|^|^|-180 60 180 90|
5937|WGS 84 / EPSG Canada Polar Stereographic|stere en lat_0=90 lon_0=-100 k_0=0.994 x_0=2000000 y_0=2000000|^|^|^|^|
5938|WGS 84 / EPSG Greenland Polar Stereographic|stere en lat_0=90 lon_0=-33 k_0=0.994 x_0=2000000 y_0=2000000|^|^|^|^|
5939|WGS 84 / EPSG Norway Polar Stereographic|stere en lat_0=90 lon_0=18 k_0=0.994 x_0=2000000 y_0=2000000|^|^|^|^|
5940|WGS 84 / EPSG Russia Polar Stereographic|stere en lat_0=90 lon_0=105 k_0=0.994 x_0=2000000 y_0=2000000|^|^|^|^|
5942|ETRS89 + NN2000 height|=4258 5941
5945|ETRS89 / NTM zone 5 + NN2000 height|=5105 5941
5946|ETRS89 / NTM zone 6 + NN2000 height|=5106 5941
5947|ETRS89 / NTM zone 7 + NN2000 height|=5107 5941
5948|ETRS89 / NTM zone 8 + NN2000 height|=5108 5941
5949|ETRS89 / NTM zone 9 + NN2000 height|=5109 5941
5950|ETRS89 / NTM zone 10 + NN2000 height|=5110 5941
5951|ETRS89 / NTM zone 11 + NN2000 height|=5111 5941
5952|ETRS89 / NTM zone 12 + NN2000 height|=5112 5941
5953|ETRS89 / NTM zone 13 + NN2000 height|=5113 5941
5954|ETRS89 / NTM zone 14 + NN2000 height|=5114 5941
5955|ETRS89 / NTM zone 15 + NN2000 height|=5115 5941
5956|ETRS89 / NTM zone 16 + NN2000 height|=5116 5941
5957|ETRS89 / NTM zone 17 + NN2000 height|=5117 5941
5958|ETRS89 / NTM zone 18 + NN2000 height|=5118 5941
5959|ETRS89 / NTM zone 19 + NN2000 height|=5119 5941
5960|ETRS89 / NTM zone 20 + NN2000 height|=5120 5941
5961|ETRS89 / NTM zone 21 + NN2000 height|=5121 5941
5962|ETRS89 / NTM zone 22 + NN2000 height|=5122 5941
5963|ETRS89 / NTM zone 23 + NN2000 height|=5123 5941
5964|ETRS89 / NTM zone 24 + NN2000 height|=5124 5941
5965|ETRS89 / NTM zone 25 + NN2000 height|=5125 5941
5966|ETRS89 / NTM zone 26 + NN2000 height|=5126 5941
5967|ETRS89 / NTM zone 27 + NN2000 height|=5127 5941
5968|ETRS89 / NTM zone 28 + NN2000 height|=5128 5941
5969|ETRS89 / NTM zone 29 + NN2000 height|=5129 5941
5970|ETRS89 / NTM zone 30 + NN2000 height|=5130 5941
5971|ETRS89 / UTM zone 31N + NN2000 height|=25831 5941
5972|ETRS89 / UTM zone 32N + NN2000 height|=25832 5941
5973|ETRS89 / UTM zone 33N + NN2000 height|=25833 5941
5974|ETRS89 / UTM zone 34N + NN2000 height|=25834 5941
5975|ETRS89 / UTM zone 35N + NN2000 height|=25835 5941
5976|ETRS89 / UTM zone 36N + NN2000 height|=25836 5941
6050|GR96 / EPSG Arctic zone 1-25|lcc en lat_0=85.437118333333 lon_0=-30 lat_1=83.666666666667 lat_2=87 x_0=25500000 y_0=1500000|4747|6378137 298.257222101|metre=1|-60 82.83 0 87.84|
6051|GR96 / EPSG Arctic zone 2-18|lcc en lat_0=82.058424888889 lon_0=-52 lat_1=80.333333333333 lat_2=83.666666666667 x_0=18500000 y_0=2500000|^|^|^|-72 79.5 -32 84.51|
6052|GR96 / EPSG Arctic zone 2-20|lcc en lat_0=82.058424888889 lon_0=-12 lat_1=80.333333333333 lat_2=83.666666666667 x_0=20500000 y_0=2500000|^|^|^|-32 79.5 8.01 84.51|
6053|GR96 / EPSG Arctic zone 3-29|lcc en lat_0=78.707337527778 lon_0=-69 lat_1=77 lat_2=80.333333333333 x_0=29500000 y_0=3500000|^|^|^|-75 76.16 -54 81.17|
6054|GR96 / EPSG Arctic zone 3-31|lcc en lat_0=78.707337527778 lon_0=-39 lat_1=77 lat_2=80.333333333333 x_0=31500000 y_0=3500000|^|^|^|-54 76.16 -24 81.17|
6055|GR96 / EPSG Arctic zone 3-33|lcc en lat_0=78.707337527778 lon_0=-10 lat_1=77 lat_2=80.333333333333 x_0=33500000 y_0=3500000|^|^|^|-24 76.16 1.89 81.17|
6056|GR96 / EPSG Arctic zone 4-20|lcc en lat_0=75.364403305556 lon_0=-64 lat_1=73.666666666667 lat_2=77 x_0=20500000 y_0=4500000|^|^|^|-76 72.83 -51 77.84|
6057|GR96 / EPSG Arctic zone 4-22|lcc en lat_0=75.364403305556 lon_0=-39 lat_1=73.666666666667 lat_2=77 x_0=22500000 y_0=4500000|^|^|^|-51 72.83 -26 77.84|
6058|GR96 / EPSG Arctic zone 4-24|lcc en lat_0=75.364403305556 lon_0=-14 lat_1=73.666666666667 lat_2=77 x_0=24500000 y_0=4500000|^|^|^|-26 72.83 -2 77.84|
6059|GR96 / EPSG Arctic zone 5-41|lcc en lat_0=72.025009194444 lon_0=-62 lat_1=70.333333333333 lat_2=73.666666666667 x_0=41500000 y_0=5500000|^|^|^|-71.89 69.48 -51.99 74.51|
6060|GR96 / EPSG Arctic zone 5-43|lcc en lat_0=72.025009194444 lon_0=-42 lat_1=70.333333333333 lat_2=73.666666666667 x_0=43500000 y_0=5500000|^|^|^|-52 69.5 -32 74.51|
6061|GR96 / EPSG Arctic zone 5-45|lcc en lat_0=72.025009194444 lon_0=-22 lat_1=70.333333333333 lat_2=73.666666666667 x_0=45500000 y_0=5500000|^|^|^|-32 69.5 -12 74.51|
6062|GR96 / EPSG Arctic zone 6-26|lcc en lat_0=68.687475555556 lon_0=-56 lat_1=67 lat_2=70.333333333333 x_0=26500000 y_0=6500000|^|^|^|-65 66.16 -47 71.17|
6063|GR96 / EPSG Arctic zone 6-28|lcc en lat_0=68.687475555556 lon_0=-38 lat_1=67 lat_2=70.333333333333 x_0=28500000 y_0=6500000|^|^|^|-47 66.16 -29 71.17|
6064|GR96 / EPSG Arctic zone 6-30|lcc en lat_0=68.687475555556 lon_0=-20 lat_1=67 lat_2=70.333333333333 x_0=30500000 y_0=6500000|^|^|^|-29 66.16 -11 71.17|` as string;
