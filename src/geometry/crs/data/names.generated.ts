// Made by scripts/crs/generate.mjs. EPSG Dataset © IOGP; Esri definitions, Apache-2.0; PROJ, MIT.
export const constants = `ellps|MERIT|6378137 298.257
^|SGS85|6378136 298.257
^|GRS80|6378137 298.257222101
^|IAU76|6378140 298.257
^|airy|6377563.396 299.3249646
^|APL4.9|6378137 298.25
^|NWL9D|6378145 298.25
^|mod_airy|6377340.189 299.32493736548
^|andrae|6377104.43 300
^|danish|6377019.2563 300
^|aust_SA|6378160 298.25
^|GRS67|6378160 298.247167427
^|GSK2011|6378136.5 298.2564151
^|bessel|6377397.155 299.1528128
^|bess_nam|6377483.865 299.1528128
^|clrk66|6378206.4 294.9786982139
^|clrk80|6378249.145 293.4663
^|clrk80ign|6378249.2 293.46602129363
^|CPM|6375738.7 334.29
^|delmbr|6376428 311.5
^|engelis|6378136.05 298.2566
^|evrst30|6377276.345 300.8017
^|evrst48|6377304.063 300.8017
^|evrst56|6377301.243 300.8017
^|evrst69|6377295.664 300.8017
^|evrstSS|6377298.556 300.8017
^|fschr60|6378166 298.3
^|fschr60m|6378155 298.3
^|fschr68|6378150 298.3
^|helmert|6378200 298.3
^|hough|6378270 297
^|intl|6378388 297
^|krass|6378245 298.3
^|kaula|6378163 298.24
^|lerch|6378139 298.257
^|mprts|6397300 191
^|new_intl|6378157.5 298.24961539001
^|plessis|6376523 308.64099709584
^|PZ90|6378136 298.25784
^|SEasia|6378155 298.30000024087
^|walbeck|6376896 302.78000018166
^|WGS60|6378165 298.3
^|WGS66|6378145 298.25
^|WGS72|6378135 298.26
^|WGS84|6378137 298.257223563
^|sphere|6370997 0
pm|greenwich|0
^|lisbon|-9.1319061111111
^|paris|2.3372291666667
^|bogota|-74.080916666667
^|madrid|-3.6879388888889
^|rome|12.452333333333
^|bern|7.4395833333333
^|jakarta|106.80771944444
^|ferro|-17.666666666667
^|brussels|4.367975
^|stockholm|18.058277777778
^|athens|23.7163375
^|oslo|10.722916666667
^|copenhagen|12.577875
units|mm|0.001
^|cm|0.01
^|m|1
^|ft|0.3048
^|us-ft|0.304800609601219
^|fath|1.8288
^|kmi|1852
^|us-ch|20.1168402336805
^|us-mi|1609.34721869444
^|km|1000
^|ind-ft|0.30479841
^|ind-yd|0.91439523
^|mi|1609.344
^|yd|0.9144
^|ch|20.1168
^|link|0.201168
^|dm|0.1
^|in|0.0254
^|ind-ch|20.11669506
^|us-in|0.025400050800101
^|us-yd|0.914401828803658` as string;
export const datumNames = `3819|6377397.155 299.1528128|#3819 #-1024 #104990 #-106990 hungariandatum1909 hd1909 gcshd1909
3821|6378160 298.25|#3821 #-1025 #104136 #-106281 taiwandatum1967 twd1967 twd67 gcstwd1967
3824|6378137 298.257222101|#3824 #-1026 #3823 #104137 #-106282 taiwandatum1997 twd1997 twd97 gcstwd1997
3889|^|#3889 #-1029 #3888 #104991 #-106991 iraqigeospatialreferencesystem igrs gcsigrs
3906|6377397.155 299.1528128|#3906 #-1031 #4312 #-6312 #9267 #104992 #-106992 #4805 #-6805 mgi1901 hr1901 d48 militargeographischeinstitut mgi hermannskogel gcsmgi1901 militargeographischeinstitutferro mgiferro
4023|6378137 298.257222101|#4023 #-1032 #4017 moldref99
4046|^|#4046 #-1033 #4040 reseaugeodesiquedelardc2005 rgrdc2005
4075|^|#4075 #-1034 #4074 serbianreferencenetwork1998 sref98
4081|^|#4081 #-1035 #4080 redgeodesicadecanarias1995 regcan95
4120|6377397.155 299.1528128|#4120 #-6120 #4815 #-6815 greek greekathens
4121|6378137 298.257222101|#4121 #-6121 greekgeodeticreferencesystem1987 ggrs1987 ggrs87
4122|6378135 298.257|#4122 #-6122 averageterrestrialsystem1977 ats1977 ats77
4123|6378388 297|#4123 #-6123 kartastokoordinaattijarjestelma1966 kkj
4124|6377397.155 299.1528128|#4124 #-6124 riketskoordinatsystem1990 rt1990 rt90
4127|6378206.4 294.9786982139|#4127 #-6127 tete tete1960
4128|^|#4128 #-6128 madzansua
4129|^|#4129 #-6129 observatario
4130|6378137 298.257223563|#4130 #-6130 #4953 #4357 moznetitrf94 moznet moznet3d
4131|6377276.345 300.8017|#4131 #-6131 indian1960 indiandmareduced
4132|6378249.145 293.465|#4132 #-6132 finaldatum1958 fd1958 fd58
4133|6378137 298.257222101|#4133 #-6133 estonia1992 est92
4134|6378249.145 293.465|#4134 #-6134 pdosurveydatum1993 pdo1993 psd93
4135|6378206.4 294.9786982139|#4135 #-6135 oldhawaiian
4136|^|#4136 #-6136 stlawrenceisland
4137|^|#4137 #-6137 stpaulisland
4138|^|#4138 #-6138 stgeorgeisland
4139|^|#4139 #-6139 puertorico
4141|6378137 298.257222101|#4141 #-6141 israel1993 israel
4142|6378249.145 293.465|#4142 #-6142 locodjo1965 cotedivoireivorycoast
4143|^|#4143 #-6143 abidjan1987 cotedivoireivorycoast
4144|6377276.345 300.8017|#4144 #-6144 kalianpur1937
4145|6377301.243 300.8017255|#4145 #-6145 kalianpur1962
4146|6377299.151 300.8017255|#4146 #-6146 kalianpur1975
4147|6378245 298.3|#4147 #-6147 hanoi1972
4148|6378137 298.257223563|#4148 #-6148 #4941 #4349 hartebeesthoek94 hartebeesthoek1994 hartebeesthoek943d
4149|6377397.155 299.1528128|#4149 #-6149 #4801 #-6801 ch1903 ch1903bern bern1898 bern1898bern
4150|^|#4150 #-6150 ch1903plus
4151|6378137 298.257222101|#4151 #-6151 #4933 #4343 swissterrestrialreferencesystem1995 swisstrf1995 chtrs95 swissterrestrialreferenceframe1995chtrf95 chtrf953d
4152|^|#4152 #-6152 #8860 #-1211 #4957 #8542 #4361 #8449 nad83highaccuracyreferencenetwork northamerican1983harn nad83harn nad83highprecisiongeodeticnetwork nad83hpgn guamgeodeticnetwork1993 nad83 nad83highaccuracyregionalnetwork nad83federalbasenetwork nad1983federalbasenetwork nad83fbn nad83harn3d
4153|6378388 297|#4153 #-6153 rassadiran
4154|^|#4154 #-6154 europeandatum19501977 european1950ed77 ed50ed77
4155|6378249.2 293.46602129363|#4155 #-6155 dabola1981
4156|6377397.155 299.1528128|#4156 #-6156 #4818 #-6818 systemoftheunifiedtrigonometricalcadastralnetwork sjtsk systemjednotnetrigonometrickesitekatastralni systemjednotnejtrigonometrickejsietekatastralnej systemoftheunifiedtrigonometricalcadastralnetworkferro systemjednotnetrigonometrickesitekatastralniferro systemjednotnejtrigonometrickejsietekatastralnejferro sjtskferro
4157|6378293.6452088 294.26067636926|#4157 #-6157 mountdillon
4158|6378388 297|#4158 #-6158 naparima1955
4159|^|#4159 #-6159 europeanlibyandatum1979 europeanlibyan1979 eld79
4160|^|#4160 #-6160 chosmalal1914 quinihuao
4161|^|#4161 #-6161 pampadelcastillo
4162|6377397.155 299.1528128|#4162 #-6162 #4301 #-6301 #5132 #-1048 koreandatum1985 korean1985 tokyo tokyo1918 tokyo1892 tokyo1898
4163|6378137 298.257223563|#4163 #-6163 #4981 #4379 yemennationalgeodeticnetwork1996 yemenngn1996 yngn96 yemenngn96 yemenngn963d
4164|6378245 298.3|#4164 #-6164 southyemen
4165|6378388 297|#4165 #-6165 bissau
4166|6378137 298.257223563|#4166 #-6166 koreandatum1995 korean1995
4167|6378137 298.257222101|#4167 #-6167 #4959 #4363 #104108 #-106265 newzealandgeodeticdatum2000 nzgd2000 nzgd20003d gcsnzgd2000
4168|6378300 296|#4168 #-6168 accra
4169|6378206.4 294.9786982139|#4169 #-6169 #37252 #-106252 americansamoa1962 gcsamericansamoa1962
4170|6378137 298.257222101|#4170 #-6170 #4975 #4375 sistemadereferenciageocentricoparaamericadelsur1995 sirgas sirgas1995 sirgas3d
4171|^|#4171 #-6171 #7084 #4965 #7042 #4369 #104107 #-106264 reseaugeodesiquefrancais1993v1 rgf1993 rgf93v1 reseaugeodesiquefrancais1993 rgf93v1lonlat rgf933d gcsrgf1993
4173|^|#4173 #-6173 #4943 #4351 irenet95 etrs89 irenet953d
4174|6378300 296|#4174 #-6174 sierraleonecolony1924 sierraleone1924 sierraleonepeninsular1924
4175|6378249.145 293.465|#4175 #-6175 sierraleone1968
4176|6378137 298.257222101|#4176 #-6176 #4931 #4339 australianantarcticdatum1998 australianantarctic1998 aad98 australianantarctic australianantarctic3d
4178|6378245 298.3|#4178 #-6178 pulkovo194283 pulkovo1942adj1983 4283
4179|^|#4179 #-6179 pulkovo194258 pulkovo1942adj1958 4258
4180|6378137 298.257222101|#4180 #-6180 #4935 #4341 estonia1997 est97 est973d
4181|6378388 297|#4181 #-6181 #9893 luxembourgreferenceframe luref luxembourg1930 ntl nouvelletriangulationduluxembourg
4182|^|#4182 #-6182 azoresoccidentalislands1939 observatarioflores azoresoccidental1939 observatoriometeorologico1939 observatorio1966
4183|^|#4183 #-6183 azorescentralislands1948 graciosa azorescentral1948 basesw
4184|^|#4184 #-6184 azoresorientalislands1940 saobras azoresoriental1940
4188|6377563.396 299.3249646|#4188 #-6188 osni1952
4189|6378137 298.257222101|#4189 #-6189 #4963 #4367 #104110 #-106267 redgeodesicavenezolana regven sirgasregven regven3d gcsregven
4190|^|#4190 #-6190 #4961 #4365 posicionesgeodesicasargentinas1998 posgar1998 posgar98 posgar posgar983d
4191|6378245 298.3|#4191 #-6191 albanian1987 alb86
4192|6378388 297|#4192 #-6192 douala1948
4193|6378249.2 293.46602129363|#4193 #-6193 manoca1962
4194|6378388 297|#4194 #-6194 qornoq1927
4195|^|#4195 #-6195 scoresbysund1952
4196|^|#4196 #-6196 ammassalik1958
4197|6378249.145 293.465|#4197 #-6197 garoua
4198|^|#4198 #-6198 kousseri
4199|6378388 297|#4199 #-6199 egypt1930 newegyptian
4200|6378245 298.3|#4200 #-6200 pulkovo1995
4201|6378249.145 293.465|#4201 #-6201 adindan bluenile1958
4202|6378160 298.25|#4202 #-6202 australiangeodeticdatum1966 australian1966 agd66
4203|^|#4203 #-6203 australiangeodeticdatum1984 australian1984 agd84
4204|6378388 297|#4204 #-6204 ainelabd1970 ainelabd
4205|6378245 298.3|#4205 #-6205 afgooye
4206|6378249.2 293.46602129363|#4206 #-6206 agadez
4207|6378388 297|#4207 #-6207 #4803 #-6803 lisbon1937 lisbon lisbon1937lisbon lisbonlisbon
4208|^|#4208 #-6208 aratu
4209|6378249.145 293.4663077|#4209 #-6209 arc1950
4210|6378249.145 293.465|#4210 #-6210 arc1960
4211|6377397.155 299.1528128|#4211 #-6211 #4813 #-6813 batavia genuk bataviajakarta
4212|6378249.145 293.465|#4212 #-6212 barbados1938
4213|6378249.2 293.46602129363|#4213 #-6213 beduaram
4214|6378245 298.3|#4214 #-6214 beijing1954
4215|6378388 297|#4215 #-6215 #4809 #-6809 reseaunationalbelge1950 belge1950 bd50 reseaunationalbelge1950brussels bd50brussels
4216|6378206.4 294.9786982139|#4216 #-6216 bermuda1957
4218|6378388 297|#4218 #-6218 #4802 #-6802 bogota1975 bogota bogota1975bogota
4219|6377397.155 299.1528128|#4219 #-6219 bukitrimpah
4220|6378249.145 293.465|#4220 #-6220 camacupa1948 camacupa
4221|6378388 297|#4221 #-6221 campoinchauspe
4222|6378249.145 293.4663077|#4222 #-6222 cape southafrica
4223|6378249.2 293.46602129363|#4223 #-6223 #37225 #37223 #4816 #-6816 carthage gcscarthagegrad gcscarthage carthageparis
4224|6378388 297|#4224 #-6224 chua
4225|^|#4225 #-6225 corregoalegre197072 corregoalegre
4227|6378249.2 293.46602129363|#4227 #-6227 deirezzor levant
4229|6378200 298.3|#4229 #-6229 egypt1907 oldegyptian
4230|6378388 297|#4230 #-6230 europeandatum1950 european1950 ed50
4231|^|#4231 #-6231 europeandatum1987 european1987 ed87
4232|6378249.145 293.465|#4232 #-6232 fahud
4236|6378388 297|#4236 #-6236 hutzushan1950 hutzushan
4237|6378160 298.247167427|#4237 #-6237 hungariandatum1972 hungarian1972 hd72
4238|6378160 298.247|#4238 #-6238 indonesiandatum1974 indonesian1974 id74
4239|6377276.345 300.8017|#4239 #-6239 indian1954
4240|^|#4240 #-6240 indian1975
4241|6378249.144808 293.46630765564|#4241 #-6241 jamaica1875
4242|6378206.4 294.9786982139|#4242 #-6242 jamaica1969 jad69
4243|6377299.3655954 300.80172554335|#4243 #-6243 kalianpur1880
4244|6377276.345 300.8017|#4244 #-6244 kandawala
4245|6377304.063 300.8017|#4245 #-6245 kertau1968 kertau malaysiarevisedtriangulation1968 mrt68
4246|6378249.145 293.465|#4246 #-6246 kuwaitoilcompany koc
4247|6378388 297|#4247 #-6247 lacanoa
4248|^|#4248 #-6248 provisionalsouthamericandatum1956 provisionalsamerican1956 psad56
4249|^|#4249 #-6249 lake
4250|6378249.145 293.465|#4250 #-6250 leigon
4251|^|#4251 #-6251 liberia1964
4252|6378249.2 293.46602129363|#4252 #-6252 lome
4253|6378206.4 294.9786982139|#4253 #-6253 luzon1911
4254|6378388 297|#4254 #-6254 hitoxviii1963
4255|^|#4255 #-6255 heratnorth
4256|6378249.145 293.465|#4256 #-6256 mahe1971
4257|6377397.155 299.1528128|#4257 #-6257 #4804 #-6804 makassar makassarjakarta
4258|6378137 298.257222101|#4258 #-6258 #10690 #4937 #10689 #104129 #104613 #4345 europeanterrestrialreferencesystem1989 etrs1989 etrs89 eureffin eureffin3d gcseureffin etrs893d
4259|6378388 297|#4259 #-6259 malongo1987 mhast
4261|6378249.2 293.46602129363|#4261 #-6261 #104261 merchich gcsmerchichdegree
4262|6377397.155 299.1528128|#4262 #-6262 massawa
4263|6378249.145 293.465|#4263 #-6263 minna
4265|6378388 297|#4265 #-6265 #4806 #-6806 montemario rome1940 montemariorome rome1940rome
4266|6378249.2 293.46602129363|#4266 #-6266 mporaloko
4267|6378206.4 294.9786982139|#4267 #-6267 #104000 northamericandatum1927 northamerican1927 nad27 gcsassumedgeographic1
4269|6378137 298.257222101|#4269 #-6269 #104602 northamericandatum1983 northamerican1983 nad831986 nad83 nad83original northamerican19833d
4270|6378249.145 293.465|#4270 #-6270 nahrwan1967
4271|6378388 297|#4271 #-6271 naparima1972
4272|^|#4272 #-6272 newzealandgeodeticdatum1949 newzealand1949 gd49 nzgd49
4273|6377492.018 299.1528128|#4273 #-6273 #4817 #-6817 ngo1948 ngo1948oslo
4274|6378388 297|#4274 #-6274 datum73
4275|6378249.2 293.46602129363|#4275 #-6275 #4807 #-6807 nouvelletriangulationfrancaise ntf nouvelletriangulationfrancaiseparis ntfparis
4276|6378145 298.25|#4276 #-6276 nswc9z2
4277|6377563.396 299.3249646|#4277 #-6277 ordnancesurveyofgreatbritain1936 osgb1936 osgb36
4278|^|#4278 #-6278 osgb1970sn osgb70
4279|^|#4279 #-6279 ossn1980 ossn80
4281|6378300.789 293.46631553898|#4281 #-6281 palestine1923 oldisraelidatum oid
4282|6378249.2 293.46602129363|#4282 #-6282 congo1960pointenoire pointenoire
4283|6378137 298.257222101|#4283 #-6283 #4939 #4347 geocentricdatumofaustralia1994 gda1994 gda94 gda943d
4284|6378245 298.3|#4284 #-6284 #104135 pulkovo1942 gcsmsk1942
4285|6378388 297|#4285 #-6285 qatar1974 qatar
4286|6378200 298.3|#4286 #-6286 qatar1948
4288|6378388 297|#4288 #-6288 lomaquintana
4289|6377397.155 299.1528128|#4289 #-6289 amersfoort
4292|6378388 297|#4292 #-6292 sapperhill1943
4293|6377483.8652804 299.1528128|#4293 #-6293 schwarzeck
4295|6377397.155 299.1528128|#4295 #-6295 serindung
4297|6378388 297|#4297 #-6297 #4810 #-6810 tananarive1925 tananarive tananarive1925paris tananariveparis
4298|6377298.556 300.8017|#4298 #-6298 timbalai1948 timbalai1968 borneotriangulationof1968 bt68
4299|6377340.189 299.3249646|#4299 #-6299 tm65 ire65
4300|^|#4300 #-6300 geodeticdatumof1965 tm75 1975mappingadjustment
4302|6378293.6452088 294.26067636926|#4302 #-6302 trinidad1903
4303|6378200 298.3|#4303 #-6303 trucialcoast1948 tc1948
4304|6378249.2 293.46602129363|#4304 #-6304 #104139 #104304 #4811 #-6811 voirol1875 gcsvoirol1875grad gcsvoirol1875 voirol1875paris
4306|6377397.155 299.1528128|#4306 #-6306 bern1938
4307|6378249.145 293.465|#4307 #-6307 #4819 #-6819 nordsahara1959 nordsahara1959paris
4308|6377397.155 299.1528128|#4308 #-6308 #4814 #-6814 stockholm1938 riketskoordinatsystem1938 rt38 stockholm1938stockholm rt38stockholm
4309|6378388 297|#4309 #-6309 yacare rouusams
4310|6378249.2 293.46602129363|#4310 #-6310 yoff
4311|6378388 297|#4311 #-6311 zanderij
4313|^|#4313 #-6313 reseaunationalbelge1972 belge1972 bd72
4314|6377397.155 299.1528128|#4314 #-6314 deutscheshauptdreiecksnetz dhdn potsdam
4315|6378249.2 293.46602129363|#4315 #-6315 conakry1905
4316|6378388 297|#4316 #-6316 dealulpiscului1930 dealulpiscului1933
4318|6378137 298.257223563|#4318 #-6318 nationalgeodeticnetwork ngn
4319|6378137 298.257222101|#4319 #-6319 kuwaitutility kudams
4322|6378135 298.26|#4322 #-6322 #4985 worldgeodeticsystem1972 wgs1972 wgs72
4324|^|#4324 #-6324 #4987 wgs72transitbroadcastephemeris wgs1972be wgs72be
4326|6378137 298.257223563|#4326 #-6326 #4979 #4327 #4329 worldgeodeticsystem1984 wgs1984 wgs84 wgs84geographic3d wgs843d
4463|6378137 298.257222101|#4463 #-1038 #7035 #4466 #7034 reseaugeodesiquedesaintpierreetmiquelon2006 reseaugeodesiquedestpierreetmiquelon2006 rgspm06 rgspm06lonlat
4470|^|#4470 #-1036 #7039 #4469 #7038 reseaugeodesiquedemayotte2004 rgm04 rgm04lonlat
4475|6378388 297|#4475 #-1037 #4472 cadastre1997
4483|6378137 298.257222101|#4483 #-1042 #4482 mexicoitrf92 mexicandatumof1993 redgeodesicanacional1992
4490|^|#4490 #-1043 #4480 china2000 chinageodeticcoordinatesystem2000
4555|6378245 298.3|#4555 #-1045 newbeijing
4558|6378137 298.257222101|#4558 #-1047 #4557 reseaudereferencedesantillesfrancaises1991 rraf1991 rraf91
4600|6378249.145 293.465|#4600 #-6600 anguilla1957
4601|^|#4601 #-6601 antigua1943
4602|^|#4602 #-6602 dominica1945
4603|^|#4603 #-6603 grenada1953
4604|^|#4604 #-6604 montserrat1958
4605|^|#4605 #-6605 stkitts1955
4606|^|#4606 #-6606 stlucia1955
4607|^|#4607 #-6607 stvincent1945
4608|6378206.4 294.9786982139|#4608 #-6608 northamericandatum19271976 nad1927definition1976 nad2776
4609|^|#4609 #-6609 northamericandatum1927cgq77 nad1927cgq77 cgq77 nad27cgq77
4610|6378140 298.257|#4610 #-6610 xian1980
4611|6378388 297|#4611 #-6611 #104104 #-106261 hongkong1980 hk80 gcshongkong1980
4612|6378137 298.257222101|#4612 #-6612 #4947 #4353 #104111 #-106268 japanesegeodeticdatum2000 jgd2000 jgd20003d gcsjgd2000
4613|6377397.155 299.1528128|#4613 #-6613 #37255 #-106255 #4820 #-6820 gunungsegara segara samboja p2exc p2exct9 gcsgunungsegara gunungsegarajakarta segarajakarta
4614|6378388 297|#4614 #-6614 qatarnationaldatum1995 qnd1995 qnd95
4615|^|#4615 #-6615 #37247 #-106247 portosanto1936 madeirasebase basese portosanto gcsportosanto1936
4616|^|#4616 #-6616 #37250 #-106250 selvagemgrande selvagemgrande1938 marcoastro gcsselvagemgrande1938
4617|6378137 298.257222101|#4617 #-6140 #4955 #4140 #4359 nad83canadianspatialreferencesystem northamerican1983csrs nad83csrs nad83csrs98 nad83csrs3d
4618|6378160 298.25|#4618 #-6618 southamericandatum1969 southamerican1969 sad69
4619|6378137 298.257222101|#4619 #-6619 #4977 #4377 sweref99 sweref993d
4620|6378249.145 293.465|#4620 #-6620 #37211 #-106211 point58 12thparalleltraverse gcspoint58
4621|6378388 297|#4621 #-6621 fortmarigot
4622|^|#4622 #-6622 guadeloupe1948 sainteanne
4623|^|#4623 #-6623 centrespatialguyanais1967 csg1967 csg67 guyanefrancaise
4624|6378137 298.257222101|#4624 #-6624 #7041 #4967 #7040 #4371 reseaugeodesiquefrancaisguyane1995 rgfg1995 rgfg95 rgfg95lonlat rgfg953d
4625|6378388 297|#4625 #-6625 martinique1938 fortdesaix
4626|^|#4626 #-6626 #37235 #-106235 reunion1947 pitondesneiges gcsreunion1947
4627|6378137 298.257222101|#4627 #-6627 #7037 #4971 #7036 #4373 reseaugeodesiquedelareunion1992 rgr1992 rgr92 rgr92lonlat rgr923d
4628|6378388 297|#4628 #-6628 tahiti52 tahiti1952 ign1952 tahiti
4629|^|#4629 #-6629 tahaa54 tahaa1954 tahaa
4630|^|#4630 #-6630 ign72nukuhiva
4632|^|#4632 #-6632 combani1950
4633|^|#4633 #-6633 ign56lifou
4636|^|#4636 #-6636 petrels1972
4637|^|#4637 #-6637 pointegeologieperroud1950 perroud1950
4638|6378206.4 294.9786982139|#4638 #-6638 saintpierreetmiquelon1950 stpierreetmiquelon1950
4639|6378388 297|#4639 #-6639 mop78 uveashom1978
4641|^|#4641 #-6641 ign53mare
4642|^|#4642 #-6642 st84iledespins
4643|^|#4643 #-6643 st71belep
4644|^|#4644 #-6644 nea74noumea
4646|^|#4646 #-6646 grandcomoros
4657|6377019.27 300|#4657 #-6657 reykjavik1900
4658|6378388 297|#4658 #-6658 #37204 #-106204 hjorsey1955 gcshjorsey1955
4659|6378137 298.257222101|#4659 #-6659 #4945 #4386 islandsnet1993 islandsnetwork1993 isn93 isn933d
4660|6378388 297|#4660 #-6660 helle1954
4661|6378137 298.257222101|#4661 #-6661 #4949 #4388 latvia1992 lks92 lks923d
4662|6378388 297|#4662 #-6634 #4634 ign72grandeterre mhnc72 ign72grandterre
4663|^|#4663 #-6663 portosanto1995 basese madeirasebase1995
4664|^|#4664 #-6664 azoresorientalislands1995 saobras azoresoriental1995
4665|^|#4665 #-6665 azorescentralislands1995 graciosa azorescentral1995 basesw
4666|6377397.155 299.1528128|#4666 #-6666 #4904 #-6904 lisbon1890 lisbon1890lisbon
4667|6378137 298.257223563|#4667 #-6667 iraqkuwaitboundarydatum1992 iraqkuwaitboundary1992 ikbd92
4668|6378388 297|#4668 #-6668 #37201 #-106201 europeandatum1979 european1979 ed79 gcseuropean1979
4669|6378137 298.257222101|#4669 #-6126 #4951 #4126 #4355 lithuania1994etrs89 lithuania1994 lks94etrs89 lks94 lks94etrs893d
4670|^|#4670 #-6670 #4983 istitutogeograficomilitaire1995 igm1995 igm95
4671|6378249.2 293.46602129363|#4671 #-6671 #104140 voirol1879 gcsvoirol1879grad
4672|6378388 297|#4672 #-6672 #37217 #-106217 chathamislandsdatum1971 chathamisland1971 chathamislands1971 gcschathamisland1971
4673|^|#4673 #-6673 #104125 #-106273 chathamislandsdatum1979 chathamislands1979 ci1979 gcschathamislands1979
4674|6378137 298.257222101|#4674 #-6674 #4989 sistemadereferenciageocentricoparalasamericas2000 sirgas2000 sistemadereferenciageocentricoparaamericadelsur2000
4675|6378206.4 294.9786982139|#4675 #-6675 #37220 #-106220 guam1963 gcsguam1963
4676|6378245 298.3|#4676 #-6676 vientiane1982
4677|^|#4677 #-6677 #4991 lao1993
4678|^|#4678 #-6678 #4993 laonationaldatum1997 lao1997
4679|6378249.145 293.465|#4679 #-6679 jouik1961
4680|^|#4680 #-6680 nouakchott1965
4682|6377276.345 300.8017|#4682 #-6682 gulshan303
4683|6378206.4 294.9786982139|#4683 #-6683 #4995 philippinereferencesystem1992 prs92 modifiedluzondatum
4684|6378388 297|#4684 #-6684 #37232 #-106232 gan1970 gcsgan1970
4686|6378137 298.257222101|#4686 #-6686 #4997 marcogeocentriconacionaldereferencia magna magnasirgas
4687|^|#4687 #-6687 #4999 reseaugeodesiquedelapolynesiefrancaise rgpf
4688|6378388 297|#4688 #-6688 fatuiva72 fatuiva1972 mhefo55
4689|^|#4689 #-6689 ign63hivaoa
4690|^|#4690 #-6690 tahiti79 tahiti1979 ign79tahiti
4691|^|#4691 #-6691 moorea87 moorea1987
4692|^|#4692 #-6692 maupiti83 maupiti1983 mop1983
4693|6378137 298.257223563|#4693 #-6693 nakhleghanem
4694|^|#4694 #-6694 #4929 posicionesgeodesicasargentinas1994 posgar1994 posgar94 posgar
4695|6378206.4 294.9786982139|#4695 #-6695 katanga1955
4696|6378249.145 293.465|#4696 #-6696 kasai1953
4697|^|#4697 #-6697 igc1962arcofthe6thparallelsouth igc19626thparallelsouth
4698|6378388 297|#4698 #-6698 #4631 #-6631 #37234 #-106234 ign1962kerguelen kerguelenisland1949 k01949 gcskerguelenisland1949
4699|6378249.145 293.465|#4699 #-6699 lepouce1934 lepoucemauritius94 lepoucemauritiuspn94
4700|^|#4700 #-6700 ignastro1960
4701|^|#4701 #-6701 institutgeographiqueducongobelge1955 igcb1955 bascongo1955
4702|6378137 298.257222101|#4702 #-6702 #4925 mauritania1999
4703|6378249.145 293.465|#4703 #-6703 missaohidrograficoangolaysaotome1951 mhast1951
4704|6378388 297|#4704 #-6704 mhastonshore mhast
4705|^|#4705 #-6705 mhastoffshore mhast
4706|6378200 298.3|#4706 #-6706 egyptgulfofsuezs650tl s650tl
4707|6378388 297|#4707 #-6707 #37213 #-106213 ternisland1961 gcsternisland1961
4708|6378160 298.25|#4708 #-6708 #37231 #-106231 cocosislands1965 anna11965 gcsanna11965
4709|6378388 297|#4709 #-6709 #37212 #-106212 iwojima1945 beacone1945 gcsbeacone1945
4710|^|#4710 #-6710 #37238 #-106238 astrodos71 dos714 astrodos714 sthelena1971 gcsdos714
4711|^|#4711 #-6711 #37214 #-106214 marcusisland1952 astro1952 gcsastro1952
4712|^|#4712 #-6712 #37237 #-106237 ascensionisland1958 gcsascensionisland1958
4713|6378249.145 293.465|#4713 #-6713 #37208 #-106208 ayabellelighthouse ayabelle gcsayabelle
4714|6378388 297|#4714 #-6714 #37215 #-106215 bellevue bellevueign gcsbellevueign
4715|^|#4715 #-6715 #37253 #-106253 campareaastro camparea gcscamparea
4716|^|#4716 #-6716 #37216 #-106216 phoenixislands1966 canton1966 gcscanton1966
4717|6378206.4 294.9786982139|#4717 #-6717 #37239 #-106239 capecanaveral gcscapecanaveral
4718|6378388 297|#4718 #-6718 solomon1968
4719|^|#4719 #-6719 #37219 #-106219 easterisland1967 gcseasterisland1967
4720|6378135 298.26|#4720 #-6720 fijigeodeticdatum1986 fiji1986 fgd1986
4721|6378388 297|#4721 #-6721 fiji1956
4722|^|#4722 #-6722 #37242 #-106242 southgeorgia1968 ists0611968 gcsists0611968
4723|6378206.4 294.9786982139|#4723 #-6723 grandcaymangeodeticdatum1959 grandcayman1959 gcgd59
4724|6378388 297|#4724 #-6724 #37233 #-106233 diegogarcia1969 ists0731969 gcsists0731969
4725|^|#4725 #-6725 #37222 #-106222 johnstonisland1961 johnstonatoll1961 gcsjohnstonisland1961
4726|6378206.4 294.9786982139|#4726 #-6726 sisterislandsgeodeticdatum1961 littlecayman1961 sigd61 littlecaymangeodeticdatum1961
4727|6378388 297|#4727 #-6727 #37224 #-106224 midway1961 gcsmidway1961
4728|^|#4728 #-6728 #37246 #-106246 picodelasnieves1984 picodelasnieves pn84 gcspicodelasnieves
4729|^|#4729 #-6729 #37226 #-106226 pitcairn1967 gcspitcairn1967
4730|^|#4730 #-6730 #37227 #-106227 santo1965 santodos1965 santodos gcssantodos1965
4732|6378270 297|#4732 #-6732 #37229 #-106229 marshallislands1960 wakeeniwetok1960 gcswakeeniwetok1960
4733|6378388 297|#4733 #-6733 #37230 #-106230 wakeisland1952 gcswakeisland1952
4734|^|#4734 #-6734 #37251 #-106251 tristan1968 gcstristan1968
4735|^|#4735 #-6735 #37259 #-106259 kusaie1951 gcskusaie1951
4736|6378249.145 293.465|#4736 #-6736 #37254 #-106254 deceptionisland gcsdeceptionisland
4737|6378137 298.257222101|#4737 #-6737 #4927 geocentricdatumofkorea koreageodeticdatum2002 korea2000
4738|6378293.6452088 294.26067636926|#4738 #-6738 hongkong1963 hk63
4739|6378388 297|#4739 #-6739 #37205 #-106205 hongkong196367 hk6367 gcshongkong196367
4740|6378136 298.257839303|#4740 #-6740 #4923 parametryzemli1990 parametropzemp1990 pz90
4741|6378388 297|#4741 #-6741 faroedatum1954 fd54
4742|6378137 298.257222101|#4742 #-6742 #4921 geodeticdatumofmalaysia2000 gdm2000
4743|6378249.145 293.465|#4743 #-6743 karbala1979 karbala1979polservice
4744|^|#4744 #-6744 nahrwan1934
4745|6377397.155 299.1528128|#4745 #-6745 rauenbergdatum83 rauenberg1983 rd83
4746|^|#4746 #-6746 potsdamdatum83 potsdam1983 pd83
4747|6378137 298.257222101|#4747 #-6747 #4909 greenland1996 greenlandreference1996ensemble gr96
4748|6378306.3696 293.46630765564|#4748 #-6748 vanualevu1915 vanualevu1917
4749|6378137 298.257222101|#4749 #-6749 #10307 #4907 #10300 reseaugeodesiquedenouvellecaledonie9193 reseaugeodesiquedenouvellecaledonie199193 rgnc9193 rgnc rgnc199193lonlat rgnc199193lonlat3d
4750|6378137 298.257223563|#4750 #-6750 st87ouvea
4751|6377295.664 300.8017|#4751 #-6751 kertaurso
4752|6378306.3696 293.46630765564|#4752 #-6752 vitilevu1912 vitilevu1916
4753|6378388 297|#4753 #-6753 fk89 fd54a
4754|^|#4754 #-6754 #4900 libyangeodeticdatum2006 lgd2006
4755|6378137 298.257223563|#4755 #-6755 #4898 datumgeodesinasional1995 dgn95 indonesiangeodeticdatum1995 igd95
4756|^|#4756 #-6756 vietnam2000 vn2000
4757|^|#4757 #-6757 svy21
4758|^|#4758 #-6758 #4895 #104133 #-106280 jamaica2001 jad2001 gcsjad2001
4759|6378137 298.257222101|#4759 #-6759 #4893 nad83nationalspatialreferencesystem2007 nad1983nsrs2007 nad83nsrs2007
4760|6378145 298.25|#4760 #-6760 #4891 #37001 #-106001 worldgeodeticsystem1966 wgs1966 wgs66 gcswgs1966
4761|6378137 298.257222101|#4761 #-6761 #4889 croatianterrestrialreferencesystem htrs96
4762|6378137 298.257223563|#4762 #-6762 #4887 #104114 #-106271 bermuda2000 bda2000 gcsbermuda2000
4763|^|#4763 #-6763 pitcairn2006
4764|6378137 298.257222101|#4764 #-6764 #4885 rosssearegiongeodeticdatum2000 rsrgd2000
4765|^|#4765 #-6765 #4883 sloveniageodeticdatum1996 d96 slovenia1996
4821|6378249.2 293.46602129363|#4821 #-6821 voirol1879paris voirol1879
4823|6378388 297|#4823 #-1044 saotome fortaleza islandofsaotomedatum
4824|^|#4824 #-1046 principe morrodopapagaio islandofprincipedatum
4901|6376523 308.64|#4901 #-6901 anciennetriangulationfrancaiseparis atf atfparis
4903|6378298.3 294.73|#4903 #-6903 madrid1870madrid madrid1870 madrid
5013|6378137 298.257222101|#5013 #-1041 #5012 #104142 #-106236 autonomousregionsofportugal2008 ptra08 gcsptra08
5228|6377397.155 299.1528128|#5228 #-1052 #104696 #104697 #5229 #-1055 systemoftheunifiedtrigonometricalcadastralnetwork05 sjtsk05 systemjednotnetrigonometrickesitekatastralni05 sjtsk053d sjtsk05ferro3d systemoftheunifiedtrigonometricalcadastralnetwork05ferro sjtsk05ferro systemjednotnetrigonometrickesitekatastralni05ferro
5233|6377276.345 300.8017|#5233 #-1053 #104693 srilankadatum1999 sld99 sld993d
5246|6378137 298.257222101|#5246 #-1056 #5245 #104100 #-106100 geocentricdatumbruneidarussalam2009 gdbd2009 gcsgdbd2009
5252|^|#5252 #-1057 #5251 turkishnationalreferenceframe turef
5264|^|#5264 #-1058 #5263 bhutannationalgeodeticdatum drukref03
5324|^|#5324 #-1060 #5323 #104144 #-106144 islandsnet2004 islandsnetwork2004 isn2004 gcsisn2004
5340|6378137 298.257223563|#5340 #-1062 #5342 posicionesgeodesicasargentinas2007 posgar2007 posgar
5354|6378137 298.257222101|#5354 #-1063 #5353 marcogeodesiconacionaldebolivia marcogeodesiconacional margen
5360|^|#5360 #-1064 #5359 #9184 #-1254 #9183 sirgaschilerealization1epoch2002 sirgaschile2002 sirgaschile
5365|6378137 298.257223563|#5365 #-1065 #5364 #104143 #-106244 costarica2005 cr05 gcscr05
5371|6378137 298.257222101|#5371 #-1066 #5370 sistemageodesiconacionaldepanamamacariosolis sgnpmarcariosolis macariosolis
5373|^|#5373 #-1067 #5372 peru96 sistemageodesiconacional
5381|6378137 298.257223563|#5381 #-1068 #5380 sirgasrou98
5393|6378137 298.257222101|#5393 #-1069 #5392 sirgases20078 redgeodesicabasicanacionaldeelsalvador
5451|6378206.4 294.9786982139|#5451 #-1070 #104132 #-106279 ocotepeque1935 gcsocotepeque1935
5464|6378293.6452088 294.26067636926|#5464 #-1071 sibungorge1922
5467|6378206.4 294.9786982139|#5467 #-1072 panamacolon1911 balboa
5489|6378137 298.257222101|#5489 #-1073 #7086 #5488 #7085 reseaugeodesiquedesantillesfrancaises2009 rgaf09 rgaf09lonlat
5524|6378388 297|#5524 #-1074 corregoalegre1961
5527|6378160 298.25|#5527 #-1075 southamericandatum196996 sad6996
5546|6378137 298.257222101|#5546 #-1076 #5545 papuanewguineageodeticdatum1994 png94
5561|6378245 298.3|#5561 #-1077 #5560 ukraine2000 ucs2000
5593|6378137 298.257222101|#5593 #-1078 #5592 fehmarnbeltdatum2010 feh10 feh2010
5681|6377397.155 299.1528128|#5681 #-1081 #5830 deutschebahnreferencesystem dbref
5886|6378137 298.257222101|#5886 #-1095 #5885 tongageodeticdatum2005 tgd2005
6135|^|#6135 #-1100 #6134 caymanislandsgeodeticdatum2011 cigd11
6207|6377276.345 300.8017|#6207 #-1111 #104664 #-106256 #104256 nepal1981 nepalnagarkot nepalnagarkot3d gcsnepalnagarkot
6311|6378137 298.257223563|#6311 #-1112 #6310 #104141 #-106225 cyprusgeodeticreferencesystem1993 cgrs93 gcscgrs1993
6318|6378137 298.257222101|#6318 #-1116 #6319 #104145 #-106285 nad83nationalspatialreferencesystem2011 nad19832011 nad832011 gcsnad19832011
6322|^|#6322 #-1117 #6321 #104287 #-106287 nad83nationalspatialreferencesystempa11 nad1983pa11 nad83pa11 gcsnad1983pa11
6325|^|#6325 #-1118 #6324 #104286 #-106286 nad83nationalspatialreferencesystemma11 nad1983ma11 nad83ma11 gcsnad1983ma11
6365|^|#6365 #-1120 #6364 mexicoitrf2008 redgeodesicanacional2008
6668|^|#6668 #-1128 #6667 #104020 #-106020 japanesegeodeticdatum2011 jgd2011 gcsjgd2011
6706|^|#6706 #-1132 #6705 retedinamicanazionale2008 rdn2008
6783|^|#6783 #-1133 #6782 #104223 #-106223 nad83continuouslyoperatingreferencestation1996 nad1983cors96 nad83cors96 gcsnad1983cors96
6881|6378249.145 293.465|#6881 #-1135 aden1925
6882|^|#6882 #-1137 bekaavalley1920
6883|6378388 297|#6883 #-1136 bioko
6892|6378249.145 293.465|#6892 #-1138 southeastisland1943
6894|^|#6894 #-1139 gambia
6983|6378137 298.257222101|#6983 #-1142 #6982 ig05intermediatedatum ig05intermediatecrs
6990|^|#6990 #-1144 #6989 ig0512intermediatedatum ig052012intermediatedatum ig0512intermediatecrs
7073|^|#7073 #-1113 #7133 #7072 #7087 #7088 reseaugeodesiquedesterresaustralesetantarctiquesfrancaises2007 rgtaaf07 reseaugeodesiquedestaaf2007 rgtaaf07lonlat
7136|6378137 298.257223563|#7136 #-1114 #7135 #6980 #-1143 #6979 israeligeodeticdatum2005 israelgeodeticdatum2005 igd05
7139|^|#7139 #-1115 #7138 #6987 #-1145 #6986 israeligeodeticdatum20052012 igd0512
7373|6378137 298.257222101|#7373 #-1147 #7372 omannationalgeodeticdatum2014 ongd14
7683|6378136.5 298.2564151|#7683 #-1159 #7682 geodezicheskayasistemakoordinat2011 gsk2011 grs2011
7686|6378137 298.257222101|#7686 #-1160 #7685 #104009 #-106009 kyrgyzstangeodeticdatum2006 kyrgyzrepublic2006 kyrg06 gcskyrg06
7798|^|#7798 #-1167 #7797 bulgariageodeticsystem2005 bgs2005
7844|^|#7844 #-1168 #7843 geocentricdatumofaustralia2020 gda2020
7881|6378137 298.257223563|#7881 #-1173 #7880 sthelenatritan wgs84tritansthelena
7886|6378137 298.257222101|#7886 #-1174 #7885 sthelenageodeticdatum2015 shgd2015
8042|6376045 310|#8042 #-1188 gusterbergferro
8043|^|#8043 #-1189 ststephenferro
8086|6378137 298.257222101|#8086 #-1187 #8085 islandsnet2016 isn2016
8232|^|#8232 #-1192 #8231 northamericandatumof1983csrs96 nad83csrsv1 nad83csrs96
8237|^|#8237 #-1193 #8235 northamericandatumof1983csrsversion2 nad83csrsv2 nad83csrs98 nad83csrs1997
8240|^|#8240 #-1194 #8239 northamericandatumof1983csrsversion3 nad83csrsv3 nad83csrs1997
8246|^|#8246 #-1195 #8244 northamericandatumof1983csrsversion4 nad83csrsv4 nad83csrs2002
8249|^|#8249 #-1196 #8248 northamericandatumof1983csrsversion5 nad83csrsv5 nad83csrs2005
8252|^|#8252 #-1197 #8251 northamericandatumof1983csrsversion6 nad83csrsv6 nad83csrs2010
8255|^|#8255 #-1198 #8254 northamericandatumof1983csrsversion7 nad83csrsv7 nad83csrs2010
8351|6377397.155 299.1528128|#8351 #-1201 #104648 systemoftheunifiedtrigonometricalcadastralnetworkjtsk03 sjtskjtsk03 systemjednotnejtrigonometrickejsietekatastralnejjtsk03 sjtskjtsk033d
8427|6378137 298.257222101|#8427 #-1209 #8426 hongkonggeodetic hongkonggeodeticcs
8428|6378388 297|#8428 #-1207 macao1920
8431|6378137 298.257222101|#8431 #-1208 #8430 #104248 #-106248 macaogeodeticdatum2008 macao2008 gcsmacao2008
8545|^|#8545 #-1212 #8544 nad83highaccuracyreferencenetworkcorrected nad1983highaccuracyreferencenetworkcorrected nad83harncorrected
8685|^|#8685 #-1214 #8684 serbianspatialreferencesystem2000 strs00 srbetrs89
8694|6378249.145 293.465|#8694 #-1217 camacupa2015
8699|6378137 298.257222101|#8699 #-1220 #8698 referencesystemdeangola2013 redepermanentesdeestacionesgnssdeangola rsao13 repangol
8818|^|#8818 #-1218 #8817 momraterrestrialreferenceframe2000 mgd2000 mtrf2000
8888|6378137 298.257223563|#8888 #-1166 #7816 #104016 worldgeodeticsystem1984transit wgs84transit wgs1984transit
8900|6378137 298.257222101|#8900 #-1223 #8902 #8899 #8901 reseaugeodesiquedewallisetfutuna1996 rgwf96 rgwf96lonlat
8907|^|#8907 #-1225 #8906 crsirgas cr14
8949|^|#8949 #-1243 #8948 sirgaschilerealization2epoch2010 sirgaschile2010
8972|^|#8972 #-1227 #8916 sirgascontinuouslyoperatingnetworkdgf00p01 sirgascondgf00p01 sirgasmultiyearsolution2000
8973|^|#8973 #-1228 #8918 sirgascontinuouslyoperatingnetworkdgf01p01 sirgascondgf01p01 sirgasmultiyearsolution2001
8974|^|#8974 #-1229 #8920 sirgascontinuouslyoperatingnetworkdgf01p02 sirgascondgf01p02 sirgasmultiyearsolution2001extended
8975|^|#8975 #-1230 #8922 sirgascontinuouslyoperatingnetworkdgf02p01 sirgascondgf02p01 sirgasmultiyearsolution2002
8976|^|#8976 #-1231 #8924 sirgascontinuouslyoperatingnetworkdgf04p01 sirgascondgf04p01 sirgasmultiyearsolution2004
8977|^|#8977 #-1232 #8926 sirgascontinuouslyoperatingnetworkdgf05p01 sirgascondgf05p01 sirgasmultiyearsolution2005
8978|^|#8978 #-1233 #8928 sirgascontinuouslyoperatingnetworkdgf06p01 sirgascondgf06p01 sirgasmultiyearsolution2006
8979|^|#8979 #-1234 #8930 sirgascontinuouslyoperatingnetworkdgf07p01 sirgascondgf07p01 sirgasmultiyearsolution2007
8980|^|#8980 #-1235 #8932 sirgascontinuouslyoperatingnetworkdgf08p01 sirgascondgf08p01 sirgasmultiyearsolution2008
8981|^|#8981 #-1236 #8934 sirgascontinuouslyoperatingnetworksir09p01 sirgasconsir09p01 sirgasmultiyearsolution2009
8982|^|#8982 #-1237 #8936 sirgascontinuouslyoperatingnetworksir10p01 sirgasconsir10p01 sirgasmultiyearsolution2010
8983|^|#8983 #-1238 #8938 sirgascontinuouslyoperatingnetworksir11p01 sirgasconsir11p01 sirgasmultiyearsolution2011
8984|^|#8984 #-1239 #8940 sirgascontinuouslyoperatingnetworksir13p01 sirgasconsir13p01 sirgasmultiyearsolution2013
8985|^|#8985 #-1240 #8942 sirgascontinuouslyoperatingnetworksir14p01 sirgasconsir14p01 sirgasmultiyearsolution2014
8986|^|#8986 #-1241 #8944 sirgascontinuouslyoperatingnetworksir15p01 sirgasconsir15p01 sirgasmultiyearsolution2015
8987|^|#8987 #-1242 #8946 sirgascontinuouslyoperatingnetworksir17p01 sirgasconsir17p01 sirgasmultiyearsolution2017
8988|^|#8988 #-6647 #7900 #104115 internationalterrestrialreferenceframe1988 itrf1988 itrf88 iersterrestrialreferenceframe1988 gcsitrf1988
8989|^|#8989 #-6648 #7901 #104116 internationalterrestrialreferenceframe1989 itrf1989 itrf89 iersterrestrialreferenceframe1989 gcsitrf1989
8990|^|#8990 #-6649 #7902 #104117 internationalterrestrialreferenceframe1990 itrf1990 itrf90 iersterrestrialreferenceframe1990 gcsitrf1990
8991|^|#8991 #-6650 #7903 #104118 internationalterrestrialreferenceframe1991 itrf1991 itrf91 iersterrestrialreferenceframe1991 gcsitrf1991
8992|^|#8992 #-6651 #7904 #104119 internationalterrestrialreferenceframe1992 itrf1992 itrf92 iersterrestrialreferenceframe1992 gcsitrf1992
8993|^|#8993 #-6652 #7905 #104120 internationalterrestrialreferenceframe1993 itrf1993 itrf93 iersterrestrialreferenceframe1993 gcsitrf1993
8994|^|#8994 #-6653 #7906 #104121 internationalterrestrialreferenceframe1994 itrf1994 itrf94 iersterrestrialreferenceframe1994 gcsitrf1994
8995|^|#8995 #-6654 #7907 #104122 internationalterrestrialreferenceframe1996 itrf1996 itrf96 gcsitrf1996
8996|^|#8996 #-6655 #7908 #104123 internationalterrestrialreferenceframe1997 itrf1997 itrf97 gcsitrf1997
8997|^|#8997 #-6656 #7909 #104134 #104653 #104124 internationalterrestrialreferenceframe2000 itrf2000 gcsmonref1997 monref19973d gcsitrf2000
8998|^|#8998 #-6896 #7910 #104896 internationalterrestrialreferenceframe2005 itrf2005 gcsitrf2005
8999|^|#8999 #-1061 #7911 #104257 internationalterrestrialreferenceframe2008 itrf2008 gcsitrf2008
9000|^|#9000 #-1165 #7912 #104019 internationalterrestrialreferenceframe2014 itrf2014
9003|^|#9003 #-1244 #9002 igs97
9006|^|#9006 #-1245 #9005 igs00
9009|^|#9009 #-1246 #9008 igb00
9012|^|#9012 #-1247 #9011 igs05
9014|^|#9014 #-1141 #9013 #104010 igs08 gcsigs08
9017|^|#9017 #-1248 #9016 igb08
9019|^|#9019 #-1191 #9018 #104021 igs14
9053|6378137 298.257223563|#9053 #-1152 #7657 #104011 worldgeodeticsystem1984g730 wgs84g730 wgs1984g730
9054|^|#9054 #-1153 #7659 #104012 worldgeodeticsystem1984g873 wgs84g873 wgs1984g873
9055|^|#9055 #-1154 #7661 #104013 worldgeodeticsystem1984g1150 wgs84g1150 wgs1984g1150
9056|^|#9056 #-1155 #7663 #104014 worldgeodeticsystem1984g1674 wgs84g1674 wgs1984g1674
9057|^|#9057 #-1156 #7665 #104015 worldgeodeticsystem1984g1762 wgs84g1762 wgs1984g1762
9059|6378137 298.257222101|#9059 #-1178 #7915 #104258 #-106258 europeanterrestrialreferenceframe1989 etrf1989 etrf89 gcsetrf1989
9060|^|#9060 #-1179 #7917 #104179 europeanterrestrialreferenceframe1990 etrf90
9061|^|#9061 #-1180 #7919 #104180 europeanterrestrialreferenceframe1991 etrf91
9062|^|#9062 #-1181 #7921 #104181 europeanterrestrialreferenceframe1992 etrf92
9063|^|#9063 #-1182 #7923 #104182 europeanterrestrialreferenceframe1993 etrf93
9064|^|#9064 #-1183 #7925 #104183 europeanterrestrialreferenceframe1994 etrf94
9065|^|#9065 #-1184 #7927 #104184 europeanterrestrialreferenceframe1996 etrf96
9066|^|#9066 #-1185 #7929 #104185 europeanterrestrialreferenceframe1997 etrf97
9067|^|#9067 #-1186 #7931 #104186 europeanterrestrialreferenceframe2000 etrf2000
9068|^|#9068 #-1204 #8399 europeanterrestrialreferenceframe2005 etrf2005
9069|^|#9069 #-1206 #8403 europeanterrestrialreferenceframe2014 etrf2014
9072|^|#9072 #-1221 #9071 #104260 #-106210 northamericandatumof1983marp00 nad1983marp00 nad83marp00 gcsnad1983marp00
9075|^|#9075 #-1249 #9074 #104259 #-106209 northamericandatumof1983pacp00 nad1983pacp00 nad83pacp00 gcsnad1983pacp00
9140|^|#9140 #-1251 #9139 kosovoreferencesystem2001 kosovaref12 kosovaref01 kosovaref012012
9148|^|#9148 #-1252 #9147 sirgaschilerealization3epoch2013 sirgaschile2013
9153|^|#9153 #-1253 #9152 sirgaschilerealization4epoch2016 sirgaschile2016
9248|6378388 297|#9248 #-1257 tapiaike
9251|^|#9251 #-1258 ministeriodemarinanorte mmn
9253|^|#9253 #-1259 ministeriodemarinasur mms
9294|6378137 298.257222101|#9294 #-1263 #9293 #104027 #-106027 #104647 omannationalgeodeticdatum2017 ongd17 ongd173d
9299|^|#9299 #-1264 hs2intermediatereferenceframe hs2irf
9309|^|#9309 #-1291 #9308 australianterrestrialreferenceframe2014 atrf2014
9333|^|#9333 #-1268 #9332 kingdomofsaudiarabiageodeticreferenceframe2017 ksagrf17
9364|^|#9364 #-1266 tpen11intermediatereferenceframe tpen11irf
9372|^|#9372 #-1271 mml07intermediatereferenceframe mml07irf
9380|^|#9380 #-1272 #9379 igb14
9384|^|#9384 #-1273 abinva962020intermediatereferenceframe abinva962020irf
9403|6378388 297|#9403 #-1286 picodelasnieves1968 pn68
9453|6378137 298.257222101|#9453 #-1289 gbk19intermediatereferenceframe gbk19irf
9470|6378137 298.257223563|#9470 #-1293 #9469 sistemreferensigeospasialindonesia2013 srgi2013 indonesiangeospatialreferencesystem2013 jaringkontrolgeodesijkg
9474|6378136 298.257839303|#9474 #-1157 #7678 #104017 parametryzemli199002 pz9002
9475|^|#9475 #-1158 #7680 #104018 parametryzemli199011 pz9011
9547|6378137 298.257222101|#9547 #-1295 #9546 lyonturinferroviaire2004 ltf2004 ltf2004g
9696|^|#9696 #-1304 #9695 redgeodesicaparamineriaenchile redgeomin
9702|^|#9702 #-1305 #9701 etrf2000poland etrf2000pl
9739|^|#9739 #-1308 eos21intermediatereferenceframe eos21irf
9755|6378137 298.257223563|#9755 #-1309 #9754 worldgeodeticsystem1984g2139 wgs1984g2139 wgs84g2139
9758|6378137 298.257222101|#9758 #-1310 ecml14nbintermediatereferenceframe ecml14nbirf
9763|^|#9763 #-1311 ewr2intermediatereferenceframe ewr2irf
9777|^|#9777 #-1312 #9779 #9776 #9778 reseaugeodesiquefrancais1993v2 rgf93v2 reseaugeodesiquefrancais1993 rgf93v2lonlat
9782|^|#9782 #-1313 #9784 #9781 #9783 reseaugeodesiquefrancais1993v2b rgf93v2b reseaugeodesiquefrancais1993 rgf93v2blonlat
9866|^|#9866 #-1314 mrh21intermediatereferenceframe mrh21irf
9871|^|#9871 #-1315 moldor11intermediatereferenceframe moldor11irf
9939|^|#9939 #-1319 ebbwv14intermediatereferenceframe ebbwv14irf
9964|^|#9964 #-1317 hullee13intermediatereferenceframe hullee13irf
9969|^|#9969 #-1320 scm22intermediatereferenceframe scm22irf
9974|^|#9974 #-1321 fnl22intermediatereferenceframe fnl22irf
9990|^|#9990 #-1322 #9989 internationalterrestrialreferenceframe2020 itrf2020
10158|6378388 297|#10158 system34jyllandintermediatedatum s34jirf
10175|6378137 298.257222101|#10175 dopw22intermediatereferenceframe dopw22irf
10178|^|#10178 #10177 igs20 igs203d
10185|^|#10185 shab07intermediatereferenceframe shab07irf
10191|^|#10191 cnh22intermediatereferenceframe cnh22irf
10196|^|#10196 cws13intermediatereferenceframe cws13irf
10204|^|#10204 diba15intermediatereferenceframe diba15irf
10209|^|#10209 gwpbs22intermediatereferenceframe gwpbs22irf
10214|^|#10214 gwwab22intermediatereferenceframe gwwab22irf
10219|^|#10219 gwwwa22intermediatereferenceframe gwwwa22irf
10224|^|#10224 mals09intermediatereferenceframe mals09irf
10229|^|#10229 oxwo08intermediatereferenceframe oxwo08irf
10237|^|#10237 syc20intermediatereferenceframe syc20irf
10249|6378388 297|#10249 system34sjaellandintermediatedatum s34sirf
10252|^|#10252 system45bornholmintermediatedatum s45birf
10256|6377019.27 300|#10256 generalstabenssystemintermediatedatum gsirf
10260|^|#10260 generalstabenssystembornholmintermediatedatum gsbirf
10265|^|#10265 copenhagencommuneintermediatedatum kkirf
10268|6377397.155 299.1528128|#10268 ostenfeldintermediatedatum ostenfeldirf
10272|6378137 298.257222101|#10272 smitb20intermediatereferenceframe smitb20irf
10277|^|#10277 rbepp12intermediatereferenceframe rbepp12irf
10284|^|#10284 #10283 etrs89dref91realization2016 etrs89dref912016 etrs89dref9120163d
10299|^|#10299 #10298 sonatrachreferenceframe2020 rgsh2020 rgsh20203d
10305|^|#10305 #10304 latviancoordinatesystem2020 lks2020 lks20203d
10310|^|#10310 #10312 #10309 #10311 reseaugeodesiquedenouvellecaledonie2015 rgnc15 rgnc15lonlat rgnc153d rgnc15lonlat3d
10328|^|#10328 #10327 bhetrs89 bhetrs893d
10345|6378273 298.27941112306|#10345 #4054 #-6054 hughes1980 notspecifiedbasedonhughes1980ellipsoid unspecifieddatumbaseduponthehughes1980ellipsoid
10346|6371228 0|#10346 nsidcinternational1924authalicsphere nsidcauthalicsphere
10414|6378137 298.257222101|#10414 #10413 northamericandatumof1983csrsversion8 nad83csrsv8 nad83csrsv83d
10468|^|#10468 cov23intermediatereferenceframe cov23irf
10475|6378137 298.257223563|#10475 #10474 brennerbasetunnel2000 bbt2000 bbt20003d
10571|6378137 298.257222101|#10571 #10570 europeanterrestrialreferenceframe2020 etrf2020 etrf20203d
10606|6378137 298.257223563|#10606 #10605 worldgeodeticsystem1984g2296 wgs1984g2296 wgs1984g22963d
10623|6378137 298.257222101|#10623 ecml14intermediatereferenceframe ecml14irf
10628|^|#10628 wc05intermediatereferenceframe wc05irf
10636|6378388 297|#10636 #10635 saba saba3d
10639|6378137 298.257222101|#10639 #10638 bes2020saba bes2020saba3d
10671|^|#10671 #10673 #10670 #10672 mayottegeodeticreferenceframe2023 rgm23 rgm23lonlat rgm233d rgm23lonlat3d
10725|^|#10725 #10724 uzbekistangeodeticdatum2024 uzgd2024 uzgd20243d
10736|6378388 297|#10736 #10735 sinteustatius sinteustatius3d
10739|6378137 298.257222101|#10739 #10738 bes2020sinteustatius bes2020sinteustatius3d
10758|6378388 297|#10758 bonaire
10762|6378137 298.257222101|#10762 #10761 bonaire2004 bonaire20043d
10781|^|#10781 #10780 internationalterrestrialreferenceframe2020u2023 itrf2020u2023 itrf2020u20233d
10785|^|#10785 #10784 igb20 igb203d
10791|^|#10791 #10790 ugandageodeticreferenceframe ugrf ugrf3d
10800|^|#10800 #10799 liberiareferenceframe2021 libref21 libref213d
10831|^|#10831 #10830 #104022 #-106010 #104645 georgiageodeticdatum ggd ggd3d
10849|^|#10849 ewr3intermediatereferenceframe ewr3irf
10860|^|#10860 wspgintermediatereferenceframe wspgirf
10898|6377397.155 299.1528128|#10898 assegeodeticdatum2025 asse2025
10910|6378137 298.257222101|#10910 #10909 californiaspatialreferencenetworkepoch20250nad832011 csrnepoch20250nad832011 csrnepoch20250nad8320113d
10941|^|#10941 #10940 kazakhstanterrestrialreferenceframe2023 qaztrf23 qaztrf233d
10952|^|#10952 #10951 californiaspatialreferencenetworkepoch20250itrf2020 csrnepoch20250itrf2020 csrnepoch20250itrf20203d
10956|^|#10956 #10955 greenlandreference19961996 gr961996 gr9619963d
10959|^|#10959 #10958 greenlandreference19962021 gr962021 gr9620213d
10993|6378137 298.257223563|#10993 #10992 #104050 #-106050 xrail84 xrail843d gcsxrail84
11033|^|#11033 #11030 sistemreferensigeospasialindonesia2013epoch20210 srgi2013epoch20210 srgi2013epoch202103d
11043|6378137 298.257222101|#11043 #11042 crsirgasepoch201924 crsirgasepoch2019243d
11226|^|#11226 #11225 nationalreferenceframeofbhutan2023 drukref23 drukref233d
20033|^|#20033 #-1324 mwc18intermediatereferenceframe mwc18irf
20041|^|#20041 #-1327 #20040 sirgaschilerealization5epoch2021 sirgaschile2021
20046|^|#20046 #20045 marcogeocentriconacionaldereferencia2018 magnasirgas2018 magnasirgas20183d
37000|6378388 297|#37000 curacao1951
37002|6378166 298.3|#37002 #-106002 fischer1960 gcsfischer1960
37003|6378150 298.3|#37003 #-106003 fischer1968 gcsfischer1968
37004|6378155 298.3|#37004 #-106004 fischermodified gcsfischermodified
37005|6378270 297|#37005 #-106005 hough1960 gcshough1960
37006|6377295.664 300.8017|#37006 #-106006 everestmodified1969 gcseverestmodified1969
37007|6376896 302.78|#37007 #-106007 walbeck gcswalbeck
37008|6370997 0|#37008 #-106008 spherearcinfo gcsspherearcinfo
37202|6377276.345 300.8017|#37202 #-106202 everestbangladesh gcseverestbangladesh
37203|6377301.243 300.8017255|#37203 #-106203 everestindianepal gcseverestindianepal
37206|6378249.145 293.465|#37206 #-106206 oman gcsoman
37207|6378155 298.3|#37207 #-106207 southasiasingapore gcssouthasiasingapore
37218|6378388 297|#37218 #-106218 dos1968 gcsdos1968
37221|^|#37221 #-106221 gux1 gcsgux1
37240|6378249.145 293.465|#37240 #-106240 fortthomas1955 gcsfortthomas1955
37241|6378388 297|#37241 #-106241 graciosabasesw1948 gcsgraciosabasesw1948
37243|6378206.4 294.9786982139|#37243 #-106243 lc51961 gcslc51961
37245|6378388 297|#37245 #-106245 observatoriometeorologico1939 gcsobservatoriometeorologico1939
37249|^|#37249 #-106249 saobraz gcssaobraz
37257|6378245 298.3|#37257 #-106257 s42hungary gcss42hungary
37260|6378206.4 294.9786982139|#37260 #-106260 alaskanislands gcsalaskanislands
104024|6378137 298.257222101|#104024 #-106012 #104644 californiasrsepoch201750nad83 californiasrsepoch201750nad833d
104028|^|#104028 #-106028 geocentricdatumofmauritius2008 gdm2008
104030|^|#104030 #104031 palgrf2023 palgrf20233d
104032|6378249.145 293.466307656|#104032 btrs
104033|6378137 298.257222101|#104033 bngrs02
104047|6371008.7714 0|#104047 #-106047 spheregrs1980meanradius gcsspheregrs1980meanradius
104048|6378137 298.257222101|#104048 #104049 hellenicterrestrialreferencesystem2007 htrs07 htrs073d
104101|6377397.155 299.1528128|#104101 #-106101 estonia1937 gcsestonia1937
104102|^|#104102 #-106102 hermannskogel gcshermannskogel
104103|6378249.145 293.465|#104103 #-106103 sierraleone1960 gcssierraleone1960
104105|6377397.155 299.1528128|#104105 #-106262 datumlisboabessel gcsdatumlisboabessel
104106|6378388 297|#104106 #-106263 datumlisboahayford gcsdatumlisboahayford
104109|6378206.4 294.9786982139|#104109 #-106266 pohnpei gcspohnpei
104112|^|#104112 #-106269 babsouth gcsbabsouth
104113|^|#104113 #-106270 majuro gcsmajuro
104126|6378388 297|#104126 #-106274 observatoriometeorologico1965 gcsobservatoriometeorologico1965
104127|^|#104127 #-106275 roma1940 gcsroma1940
104128|6370000 0|#104128 #-106276 sphereemep gcssphereemep
104130|6378388 297|#104130 #-106277 jordan gcsjordan
104131|6377397.155 299.1528128|#104131 #-106278 d48 gcsd48
104138|6378388 297|#104138 #-106284 oldhawaiianintl1924 gcsoldhawaiianintl1924
104221|6378137 298.257222101|#104221 #104220 japanesegeodeticdatum2024 jgd2024 jgd20243d
104646|^|#104646 panama082011 panamaitrf2008epoch2011
104700|6378418.941 298.25722210088|#104700 #-106700 nad1983harnadjmnanoka gcsnad1983harnadjmnanoka
104701|6378586.581 298.25722210088|#104701 #-106701 nad1983harnadjmnbecker gcsnad1983harnadjmnbecker
104702|6378505.809 298.25722210088|#104702 #-106702 nad1983harnadjmnbeltraminorth gcsnad1983harnadjmnbeltraminorth
104703|6378544.823 298.25722210088|#104703 #-106703 nad1983harnadjmnbeltramisouth gcsnad1983harnadjmnbeltramisouth
104704|6378490.569 298.25722210088|#104704 #-106704 nad1983harnadjmnbenton gcsnad1983harnadjmnbenton
104705|6378470.757 298.25722210088|#104705 #-106705 nad1983harnadjmnbigstone gcsnad1983harnadjmnbigstone
104706|6378403.701 298.25722210088|#104706 #-106706 nad1983harnadjmnblueearth gcsnad1983harnadjmnblueearth
104707|6378434.181 298.25722210088|#104707 #-106707 nad1983harnadjmnbrown gcsnad1983harnadjmnbrown
104708|6378454.907 298.25722210088|#104708 #-106708 nad1983harnadjmncarlton gcsnad1983harnadjmncarlton
104709|6378400.653 298.25722210088|#104709 #-106709 nad1983harnadjmncarver gcsnad1983harnadjmncarver
104710|6378567.378 298.25722210088|#104710 #-106710 nad1983harnadjmncassnorth gcsnad1983harnadjmncassnorth
104711|6378546.957 298.25722210088|#104711 #-106711 nad1983harnadjmncasssouth gcsnad1983harnadjmncasssouth
104712|6378476.853 298.25722210088|#104712 #-106712 nad1983harnadjmnchippewa gcsnad1983harnadjmnchippewa
104713|6378411.321 298.25722210088|#104713 #-106713 nad1983harnadjmnchisago gcsnad1983harnadjmnchisago
104714|6378647.541 298.25722210088|#104714 #-106714 nad1983harnadjmncooknorth gcsnad1983harnadjmncooknorth
104715|^|#104715 #-106715 nad1983harnadjmncooksouth gcsnad1983harnadjmncooksouth
104716|6378514.953 298.25722210088|#104716 #-106716 nad1983harnadjmncottonwood gcsnad1983harnadjmncottonwood
104717|6378546.957 298.25722210088|#104717 #-106717 nad1983harnadjmncrowwing gcsnad1983harnadjmncrowwing
104718|6378421.989 298.25722210088|#104718 #-106718 nad1983harnadjmndakota gcsnad1983harnadjmndakota
104719|6378481.425 298.25722210088|#104719 #-106719 nad1983harnadjmndodge gcsnad1983harnadjmndodge
104720|6378518.001 298.25722210088|#104720 #-106720 nad1983harnadjmndouglas gcsnad1983harnadjmndouglas
104721|6378521.049 298.25722210088|#104721 #-106721 nad1983harnadjmnfaribault gcsnad1983harnadjmnfaribault
104722|6378464.661 298.25722210088|#104722 #-106722 nad1983harnadjmnfillmore gcsnad1983harnadjmnfillmore
104723|6378521.049 298.25722210088|#104723 #-106723 nad1983harnadjmnfreeborn gcsnad1983harnadjmnfreeborn
104724|6378434.181 298.25722210088|#104724 #-106724 nad1983harnadjmngoodhue gcsnad1983harnadjmngoodhue
104725|6378518.001 298.25722210088|#104725 #-106725 nad1983harnadjmngrant gcsnad1983harnadjmngrant
104726|6378418.941 298.25722210088|#104726 #-106726 nad1983harnadjmnhennepin gcsnad1983harnadjmnhennepin
104727|6378436.619 298.25722210088|#104727 #-106727 nad1983harnadjmnhouston gcsnad1983harnadjmnhouston
104728|6378411.321 298.25722210088|#104728 #-106728 nad1983harnadjmnisanti gcsnad1983harnadjmnisanti
104729|6378574.389 298.25722210088|#104729 #-106729 nad1983harnadjmnitascanorth gcsnad1983harnadjmnitascanorth
104730|^|#104730 #-106730 nad1983harnadjmnitascasouth gcsnad1983harnadjmnitascasouth
104731|6378521.049 298.25722210088|#104731 #-106731 nad1983harnadjmnjackson gcsnad1983harnadjmnjackson
104732|6378472.281 298.25722210088|#104732 #-106732 nad1983harnadjmnkanabec gcsnad1983harnadjmnkanabec
104733|6378498.189 298.25722210088|#104733 #-106733 nad1983harnadjmnkandiyohi gcsnad1983harnadjmnkandiyohi
104734|6378449.421 298.25722210088|#104734 #-106734 nad1983harnadjmnkittson gcsnad1983harnadjmnkittson
104735|6378525.621 298.25722210088|#104735 #-106735 nad1983harnadjmnkoochiching gcsnad1983harnadjmnkoochiching
104736|6378476.853 298.25722210088|#104736 #-106736 nad1983harnadjmnlacquiparle gcsnad1983harnadjmnlacquiparle
104737|6378466.185 298.25722210088|#104737 #-106737 nad1983harnadjmnlakeofthewoodsnorth gcsnad1983harnadjmnlakeofthewoodsnorth
104738|6378496.665 298.25722210088|#104738 #-106738 nad1983harnadjmnlakeofthewoodssouth gcsnad1983harnadjmnlakeofthewoodssouth
104739|6378434.181 298.25722210088|#104739 #-106739 nad1983harnadjmnlesueur gcsnad1983harnadjmnlesueur
104740|6378643.579 298.25722210088|#104740 #-106740 nad1983harnadjmnlincoln gcsnad1983harnadjmnlincoln
104741|6378559.758 298.25722210088|#104741 #-106741 nad1983harnadjmnlyon gcsnad1983harnadjmnlyon
104742|6378414.369 298.25722210088|#104742 #-106742 nad1983harnadjmnmcleod gcsnad1983harnadjmnmcleod
104743|6378586.581 298.25722210088|#104743 #-106743 nad1983harnadjmnmahnomen gcsnad1983harnadjmnmahnomen
104744|6378441.801 298.25722210088|#104744 #-106744 nad1983harnadjmnmarshall gcsnad1983harnadjmnmarshall
104745|6378521.049 298.25722210088|#104745 #-106745 nad1983harnadjmnmartin gcsnad1983harnadjmnmartin
104746|6378498.189 298.25722210088|#104746 #-106746 nad1983harnadjmnmeeker gcsnad1983harnadjmnmeeker
104747|6378502.761 298.25722210088|#104747 #-106747 nad1983harnadjmnmorrison gcsnad1983harnadjmnmorrison
104748|6378521.049 298.25722210088|#104748 #-106748 nad1983harnadjmnmower gcsnad1983harnadjmnmower
104749|6378617.061 298.25722210088|#104749 #-106749 nad1983harnadjmnmurray gcsnad1983harnadjmnmurray
104750|6378403.701 298.25722210088|#104750 #-106750 nad1983harnadjmnnicollet gcsnad1983harnadjmnnicollet
104751|6378624.681 298.25722210088|#104751 #-106751 nad1983harnadjmnnobles gcsnad1983harnadjmnnobles
104752|6378468.623 298.25722210088|#104752 #-106752 nad1983harnadjmnnorman gcsnad1983harnadjmnnorman
104753|6378481.425 298.25722210088|#104753 #-106753 nad1983harnadjmnolmsted gcsnad1983harnadjmnolmsted
104754|6378525.621 298.25722210088|#104754 #-106754 nad1983harnadjmnottertail gcsnad1983harnadjmnottertail
104755|6378445.763 298.25722210088|#104755 #-106755 nad1983harnadjmnpennington gcsnad1983harnadjmnpennington
104756|6378472.281 298.25722210088|#104756 #-106756 nad1983harnadjmnpine gcsnad1983harnadjmnpine
104757|6378670.401 298.25722210088|#104757 #-106757 nad1983harnadjmnpipestone gcsnad1983harnadjmnpipestone
104758|6378445.763 298.25722210088|#104758 #-106758 nad1983harnadjmnpolk gcsnad1983harnadjmnpolk
104759|6378502.761 298.25722210088|#104759 #-106759 nad1983harnadjmnpope gcsnad1983harnadjmnpope
104760|6378418.941 298.25722210088|#104760 #-106760 nad1983harnadjmnramsey gcsnad1983harnadjmnramsey
104761|6378445.763 298.25722210088|#104761 #-106761 nad1983harnadjmnredlake gcsnad1983harnadjmnredlake
104762|6378438.753 298.25722210088|#104762 #-106762 nad1983harnadjmnredwood gcsnad1983harnadjmnredwood
104763|6378414.369 298.25722210088|#104763 #-106763 nad1983harnadjmnrenville gcsnad1983harnadjmnrenville
104764|6378434.181 298.25722210088|#104764 #-106764 nad1983harnadjmnrice gcsnad1983harnadjmnrice
104765|6378624.681 298.25722210088|#104765 #-106765 nad1983harnadjmnrock gcsnad1983harnadjmnrock
104766|6378449.421 298.25722210088|#104766 #-106766 nad1983harnadjmnroseau gcsnad1983harnadjmnroseau
104767|6378543.909 298.25722210088|#104767 #-106767 nad1983harnadjmnstlouisnorth gcsnad1983harnadjmnstlouisnorth
104768|6378605.783 298.25722210088|#104768 #-106768 nad1983harnadjmnstlouiscentral gcsnad1983harnadjmnstlouiscentral
104769|6378540.861 298.25722210088|#104769 #-106769 nad1983harnadjmnstlouissouth gcsnad1983harnadjmnstlouissouth
104770|6378421.989 298.25722210088|#104770 #-106770 nad1983harnadjmnscott gcsnad1983harnadjmnscott
104771|6378443.325 298.25722210088|#104771 #-106771 nad1983harnadjmnsherburne gcsnad1983harnadjmnsherburne
104772|6378414.369 298.25722210088|#104772 #-106772 nad1983harnadjmnsibley gcsnad1983harnadjmnsibley
104773|6378502.761 298.25722210088|#104773 #-106773 nad1983harnadjmnstearns gcsnad1983harnadjmnstearns
104774|6378481.425 298.25722210088|#104774 #-106774 nad1983harnadjmnsteele gcsnad1983harnadjmnsteele
104775|6378502.761 298.25722210088|#104775 #-106775 nad1983harnadjmnstevens gcsnad1983harnadjmnstevens
104776|6378470.757 298.25722210088|#104776 #-106776 nad1983harnadjmnswift gcsnad1983harnadjmnswift
104777|6378548.481 298.25722210088|#104777 #-106777 nad1983harnadjmntodd gcsnad1983harnadjmntodd
104778|6378463.746 298.25722210088|#104778 #-106778 nad1983harnadjmntraverse gcsnad1983harnadjmntraverse
104779|6378426.561 298.25722210088|#104779 #-106779 nad1983harnadjmnwabasha gcsnad1983harnadjmnwabasha
104780|6378546.957 298.25722210088|#104780 #-106780 nad1983harnadjmnwadena gcsnad1983harnadjmnwadena
104781|6378481.425 298.25722210088|#104781 #-106781 nad1983harnadjmnwaseca gcsnad1983harnadjmnwaseca
104782|6378514.953 298.25722210088|#104782 #-106782 nad1983harnadjmnwatonwan gcsnad1983harnadjmnwatonwan
104783|6378453.688 298.25722210088|#104783 #-106783 nad1983harnadjmnwinona gcsnad1983harnadjmnwinona
104784|6378443.325 298.25722210088|#104784 #-106784 nad1983harnadjmnwright gcsnad1983harnadjmnwright
104785|6378530.193 298.25722210088|#104785 #-106785 nad1983harnadjmnyellowmedicine gcsnad1983harnadjmnyellowmedicine
104786|6378523 298.2752724|#104786 #-106786 nad1983harnadjmnstlouis gcsnad1983harnadjmnstlouis
104808|6378412.542 298.27010711531|#104808 #-106806 nad1983harnadjwicp gcsnad1983harnadjwichippewa
104872|11080 0|#104872 #-106861 phobos2015
104873|2410300 0|#104873 #-106862 callisto2015
104874|1560800 0|#104874 #-106863 europa2015
104875|2631200 0|#104875 #-106864 ganymede2015
104876|1821490 0|#104876 #-106865 io2015
104877|21500 0|#104877 #-106866 metis2015
104878|330 0|#104878 #-106867 aegaeon2015
104879|500 0|#104879 #-106868 anthe2015
104897|40600 0|#104897 #-106890 pandora2015
104898|106500 0|#104898 #-106891 phoebe2015
104899|1300 0|#104899 #-106892 polydeuces2015
104900|2439700 0|#104900 #-106900 mercury2000 gcsmercury2000
104901|6051000 0|#104901 #-106901 venus1985 gcsvenus1985
104902|6051800 0|#104902 #-106902 venus2000 gcsvenus2000
104903|1737400 0|#104903 #-106903 moon2000 gcsmoon2000
104904|3393400 192.04301075269|#104904 #-106904 mars1979 gcsmars1979
104905|3396190 169.89444722361|#104905 #-106905 mars2000 gcsmars2000
104906|6200 0|#104906 #-106906 deimos2000 gcsdeimos2000
104907|11100 0|#104907 #-106907 phobos2000 gcsphobos2000
104908|71492000 15.41440275981|#104908 #-106908 jupiter2000 gcsjupiter2000
104909|8200 0|#104909 #-106909 adrastea2000 gcsadrastea2000
104910|83500 0|#104910 #-106910 amalthea2000 gcsamalthea2000
104911|10000 0|#104911 #-106911 ananke2000 gcsananke2000
104912|2409300 0|#104912 #-106912 callisto2000 gcscallisto2000
104913|15000 0|#104913 #-106913 carme2000 gcscarme2000
104914|40000 0|#104914 #-106914 elara2000 gcselara2000
104915|1562090 0|#104915 #-106915 europa2000 gcseuropa2000
104916|2632345 0|#104916 #-106916 ganymede2000 gcsganymede2000
104917|85000 0|#104917 #-106917 himalia2000 gcshimalia2000
104918|1821460 0|#104918 #-106918 io2000 gcsio2000
104919|5000 0|#104919 #-106919 leda2000 gcsleda2000
104920|12000 0|#104920 #-106920 lysithea2000 gcslysithea2000
104921|30000 3|#104921 #-106921 metis2000 gcsmetis2000
104922|18000 0|#104922 #-106922 pasiphae2000 gcspasiphae2000
104923|14000 0|#104923 #-106923 sinope2000 gcssinope2000
104924|49300 0|#104924 #-106924 thebe2000 gcsthebe2000
104925|60268000 10.207994579946|#104925 #-106925 saturn2000 gcssaturn2000
104926|16000 0|#104926 #-106926 atlas2000 gcsatlas2000
104927|9500 0|#104927 #-106927 calypso2000 gcscalypso2000
104928|560000 0|#104928 #-106928 dione2000 gcsdione2000
104929|249400 0|#104929 #-106929 enceladus2000 gcsenceladus2000
104930|59500 0|#104930 #-106930 epimetheus2000 gcsepimetheus2000
104931|16000 0|#104931 #-106931 helene2000 gcshelene2000
104932|133000 0|#104932 #-106932 hyperion2000 gcshyperion2000
104933|718000 0|#104933 #-106933 iapetus2000 gcsiapetus2000
104934|88800 0|#104934 #-106934 janus2000 gcsjanus2000
104935|198630 0|#104935 #-106935 mimas2000 gcsmimas2000
104936|10000 0|#104936 #-106936 pan2000 gcspan2000
104937|41900 0|#104937 #-106937 pandora2000 gcspandora2000
104938|110000 0|#104938 #-106938 phoebe2000 gcsphoebe2000
104939|50100 0|#104939 #-106939 prometheus2000 gcsprometheus2000
104940|764000 0|#104940 #-106940 rhea2000 gcsrhea2000
104941|11000 0|#104941 #-106941 telesto2000 gcstelesto2000
104942|529800 0|#104942 #-106942 tethys2000 gcstethys2000
104943|2575000 0|#104943 #-106943 titan2000 gcstitan2000
104944|25559000 43.616040955631|#104944 #-106944 uranus2000 gcsuranus2000
104945|578900 0|#104945 #-106945 ariel2000 gcsariel2000
104946|33000 0|#104946 #-106946 belinda2000 gcsbelinda2000
104947|21000 0|#104947 #-106947 bianca2000 gcsbianca2000
104948|13000 0|#104948 #-106948 cordelia2000 gcscordelia2000
104949|31000 0|#104949 #-106949 cressida2000 gcscressida2000
104950|27000 0|#104950 #-106950 desdemona2000 gcsdesdemona2000
104951|42000 0|#104951 #-106951 juliet2000 gcsjuliet2000
104952|235800 0|#104952 #-106952 miranda2000 gcsmiranda2000
104953|761400 0|#104953 #-106953 oberon2000 gcsoberon2000
104954|15000 0|#104954 #-106954 ophelia2000 gcsophelia2000
104955|54000 0|#104955 #-106955 portia2000 gcsportia2000
104956|77000 0|#104956 #-106956 puck2000 gcspuck2000
104957|27000 0|#104957 #-106957 rosalind2000 gcsrosalind2000
104958|788900 0|#104958 #-106958 titania2000 gcstitania2000
104959|584700 0|#104959 #-106959 umbriel2000 gcsumbriel2000
104960|24764000 58.543735224586|#104960 #-106960 neptune2000 gcsneptune2000
104961|74000 0|#104961 #-106961 despina2000 gcsdespina2000
104962|79000 0|#104962 #-106962 galatea2000 gcsgalatea2000
104963|104000 6.9333333333333|#104963 #-106963 larissa2000 gcslarissa2000
104964|29000 0|#104964 #-106964 naiad2000 gcsnaiad2000
104965|170000 0|#104965 #-106965 nereid2000 gcsnereid2000
104966|208000 0|#104966 #-106966 proteus2000 gcsproteus2000
104967|40000 0|#104967 #-106967 thalassa2000 gcsthalassa2000
104968|1352600 0|#104968 #-106968 triton2000 gcstriton2000
104969|1195000 0|#104969 #-106969 pluto2000 gcspluto2000
104970|593000 0|#104970 #-106970 charon2000 gcscharon2000
104971|3396190 0|#104971 #-106971 mars2000sphere
104972|470000 0|#104972 #-106972 1ceres2015
104973|255000 0|#104973 #-106973 4vesta2015
104974|2439400 0|#104974 #-106974 mercury2015
104975|695700000 0|#104975 #-106975 sun2015
104976|15100 0|#104976 #-106976 atlas2015
104977|9600 0|#104977 #-106977 calypso2015
104978|3800 0|#104978 #-106978 daphnis2015
104979|561400 0|#104979 #-106979 dione2015
104980|252100 0|#104980 #-106880 enceladus2015
104981|58200 0|#104981 #-106881 epimetheus2015
104982|18000 0|#104982 #-106882 helene2015
104983|135000 0|#104983 #-106883 hyperion2015
104984|745700 0|#104984 #-106884 iapetus2015
104985|89200 0|#104985 #-106985 janus2015
104986|1450 0|#104986 #-106986 methone2015
104987|198200 0|#104987 #-106987 mimas2015
104988|2230 0|#104988 #-106988 pallene2015
104989|14000 0|#104989 #-106989 pan2015
104993|43100 0|#104993 #-106893 prometheus2015
104994|763500 0|#104994 #-106894 rhea2015
104995|12400 0|#104995 #-106895 telesto2015
104996|531000 0|#104996 #-106896 tethys2015
104997|96000 0|#104997 #-106897 larissa2015
104998|1188300 0|#104998 #-106898 pluto2015
104999|606000 0|#104999 #-106899 charon2015
?4001|6377563.396 299.3249646|#4001 #-6001 notspecifiedbasedonairy1830ellipsoid airy1830 unknowndatumbasedupontheairy1830ellipsoid
?4002|6377340.189 299.3249646|#4002 #-6002 notspecifiedbasedonairymodified1849ellipsoid airymodified unknowndatumbasedupontheairymodified1849ellipsoid
?4003|6378160 298.25|#4003 #-6003 notspecifiedbasedonaustraliannationalspheroid australian unknowndatumbasedupontheaustraliannationalspheroid
?4004|6377397.155 299.1528128|#4004 #-6004 notspecifiedbasedonbessel1841ellipsoid bessel1841 unknowndatumbaseduponthebessel1841ellipsoid
?4005|6377492.018 299.1528128|#4005 #-6005 notspecifiedbasedonbesselmodifiedellipsoid besselmodified unknowndatumbaseduponthebesselmodifiedellipsoid
?4006|6377483.8652804 299.1528128|#4006 #-6006 notspecifiedbasedonbesselnamibiaellipsoid besselnamibia unknowndatumbaseduponthebesselnamibiaellipsoid
?4007|6378293.6452088 294.26067636926|#4007 #-6007 notspecifiedbasedonclarke1858ellipsoid clarke1858 unknowndatumbasedupontheclarke1858ellipsoid
?4008|6378206.4 294.9786982139|#4008 #-6008 notspecifiedbasedonclarke1866ellipsoid clarke1866 unknowndatumbasedupontheclarke1866ellipsoid
?4009|6378450.0475489 294.97869716468|#4009 #-6009 notspecifiedbasedonclarke1866michiganellipsoid clarke1866michigan unknowndatumbasedupontheclarke1866michiganellipsoid
?4010|6378300.789 293.46631553898|#4010 #-6010 notspecifiedbasedonclarke1880benoitellipsoid clarke1880benoit unknowndatumbasedupontheclarke1880benoitellipsoid
?4011|6378249.2 293.46602129363|#4011 #-6011 notspecifiedbasedonclarke1880ignellipsoid clarke1880ign unknowndatumbasedupontheclarke1880ignellipsoid
?4012|6378249.145 293.465|#4012 #-6012 notspecifiedbasedonclarke1880rgsellipsoid clarke1880rgs unknowndatumbasedupontheclarke1880rgsellipsoid
?4013|6378249.145 293.4663077|#4013 #-6013 notspecifiedbasedonclarke1880arcellipsoid clarke1880arc unknowndatumbasedupontheclarke1880arcellipsoid
?4014|6378249.2 293.46598|#4014 #-6014 notspecifiedbasedonclarke1880sga1922ellipsoid clarke1880sga unknowndatumbasedupontheclarke1880sga1922ellipsoid
?4015|6377276.345 300.8017|#4015 #-6015 notspecifiedbasedoneverest18301937adjustmentellipsoid everestadj1937 unknowndatumbasedupontheeverest18301937adjustmentellipsoid
?4016|6377298.556 300.8017|#4016 #-6016 notspecifiedbasedoneverest18301967definitionellipsoid everestdef1967 unknowndatumbasedupontheeverest18301967definitionellipsoid
?4018|6377304.063 300.8017|#4018 #-6018 notspecifiedbasedoneverest1830modifiedellipsoid everestmodified unknowndatumbasedupontheeverest1830modifiedellipsoid
?4019|6378137 298.257222101|#4019 #-6019 notspecifiedbasedongrs1980ellipsoid grs1980 unknowndatumbaseduponthegrs1980ellipsoid
?4020|6378200 298.3|#4020 #-6020 notspecifiedbasedonhelmert1906ellipsoid helmert1906 unknowndatumbaseduponthehelmert1906ellipsoid
?4021|6378160 298.247|#4021 #-6021 notspecifiedbasedonindonesiannationalspheroid indonesian unknowndatumbasedupontheindonesiannationalspheroid
?4022|6378388 297|#4022 #-6022 notspecifiedbasedoninternational1924ellipsoid international1924 unknowndatumbasedupontheinternational1924ellipsoid
?4024|6378245 298.3|#4024 #-6024 notspecifiedbasedonkrassowsky1940ellipsoid krasovsky1940 unknowndatumbaseduponthekrassowsky1940ellipsoid
?4025|6378145 298.25|#4025 #-6025 notspecifiedbasedonnwl9dellipsoid nwl9d unknowndatumbaseduponthenwl9dellipsoid
?4027|6376523 308.64|#4027 #-6027 notspecifiedbasedonplessis1817ellipsoid plessis1817 unknowndatumbasedupontheplessis1817ellipsoid
?4028|6378298.3 294.73|#4028 #-6028 notspecifiedbasedonstruve1860ellipsoid struve1860 unknowndatumbaseduponthestruve1860ellipsoid
?4029|6378300 296|#4029 #-6029 notspecifiedbasedonwarofficeellipsoid waroffice unknowndatumbaseduponthewarofficeellipsoid
?4030|6378137 298.257223563|#4030 #-6030 notspecifiedbasedonwgs84ellipsoid unknowndatumbaseduponthewgs84ellipsoid
?4031|^|#4031 #-6031 notspecifiedbasedongem10cellipsoid gem10c unknowndatumbaseduponthegem10cellipsoid
?4032|6378136.2 298.257223563|#4032 #-6032 notspecifiedbasedonosu86fellipsoid osu86f unknowndatumbasedupontheosu86fellipsoid
?4033|6378136.3 298.257223563|#4033 #-6033 notspecifiedbasedonosu91aellipsoid osu91a unknowndatumbasedupontheosu91aellipsoid
?4034|6378249.144808 293.46630765564|#4034 #-6034 notspecifiedbasedonclarke1880ellipsoid clarke1880 unknowndatumbasedupontheclarke1880ellipsoid
?4035|6371000 0|#4035 #-6035 notspecifiedbasedonauthalicsphere sphere unknowndatumbasedupontheauthalicsphere
?4036|6378160 298.247167427|#4036 #-6036 notspecifiedbasedongrs1967ellipsoid grs1967 unknowndatumbaseduponthegrs1967ellipsoid
?4041|6378135 298.257|#4041 #-6041 notspecifiedbasedonaverageterrestrialsystem1977ellipsoid unknowndatumbasedupontheaverageterrestrialsystem1977ellipsoid
?4042|6377299.3655954 300.80172554335|#4042 #-6042 notspecifiedbasedoneverest1830definitionellipsoid everest1830 unknowndatumbasedupontheeverest1830definitionellipsoid
?4043|6378135 298.26|#4043 #-6043 notspecifiedbasedonwgs72ellipsoid unknowndatumbaseduponthewgs72ellipsoid
?4044|6377301.243 300.8017255|#4044 #-6044 notspecifiedbasedoneverest18301962definitionellipsoid everestdef1962 unknowndatumbasedupontheeverest18301962definitionellipsoid
?4045|6377299.151 300.8017255|#4045 #-6045 notspecifiedbasedoneverest18301975definitionellipsoid everestdef1975 unknowndatumbasedupontheeverest18301975definitionellipsoid
?4047|6371007 0|#4047 #-6047 notspecifiedbasedongrs1980authalicsphere spheregrs1980authalic unspecifieddatumbaseduponthegrs1980authalicsphere
?4052|6370997 0|#4052 #-6052 notspecifiedbasedonclarke1866authalicsphere sphereclarke1866authalic unspecifieddatumbasedupontheclarke1866authalicsphere
?4053|6371228 0|#4053 #-6053 notspecifiedbasedoninternational1924authalicsphere sphereinternational1924authalic unspecifieddatumbasedupontheinternational1924authalicsphere
4055|6378137 0|#4055 #-6055 #104199 #-106283 popularvisualisationdatum wgs1984majorauxiliarysphere popularvisualisationcrs gcswgs1984majorauxiliarysphere
4125|6377397.155 299.1528128|#4125 #-6125 samboja sambojap2exct9
4172|6378137 298.257222101|#4172 #-6172 posicionesgeodesicasargentinas posgar
4185|6378388 297|#4185 #-6185 madeira1936
4226|6378249.2 293.46602129363|#4226 #-6226 cotedivoire
4228|^|#4228 #-6228 douala
4233|6378388 297|#4233 #-6233 gandajika1970
4234|6378249.2 293.46602129363|#4234 #-6234 garoua
4235|6378388 297|#4235 #-6235 guyanefrancaise
4260|6378249.145 293.465|#4260 #-6260 manoca
4264|6378388 297|#4264 #-6264 mhast
4268|6378450.0475489 294.97869716468|#4268 #-6268 nad27michigan northamericanmichigan
4280|6377397.155 299.1528128|#4280 #-6280 #4808 #-6808 padang1884 padang padang1884jakarta padangjakarta
4287|6378388 297|#4287 #-6287 qornoq
4291|6378160 298.247167427|#4291 #-6291 southamericandatum1969 southamerican1969 sad69
4294|6377397.155 299.1528128|#4294 #-6294 segora
4296|6378249.2 293.46602129363|#4296 #-6296 sudan
4305|6378249.145 293.465|#4305 #-106011 #104025 #104026 #104305 #4812 voirolunifie1960 gcsvoirolunifie1960 gcsvoirolunifie1960paris gcsvoirolunifie1960degree
4317|6378245 298.3|#4317 #-6317 dealulpiscului1970
4635|6378388 297|#4635 #-6635 st87ouvea
4640|6378137 298.257223563|#4640 #-6640 #4383 #4973 reseaudereferencedesantillesfrancaises1991 rraf91 rraf1991 rraf19913d
4645|6378388 297|#4645 #-6645 #4381 #4969 reseaugeodesiquenouvellecaledonie1991 rgnc1991 rgnc91 rgnc19913d
4681|6378249.145 293.465|#4681 #-6681 mauritania1999
4685|6378388 297|#4685 #-6685 gandajika
4731|6378249.145 293.465|#4731 #-6731 #37228 #-106228 vitilevu1916 gcsvitilevu1916
4902|6376523 308.64|#4902 #-6902 norddeguerreparis norddeguerre ndgparis
104023|6378160 298.25|#104023 #-6023 international1967 gcsinternational1967
104800|6378376.271 298.26841099501|#104800 #-106851 #104828 nad1983harnadjwiadjn gcsnad1983harnadjwiadams gcsnad1983harnadjwijuneau
104801|6378471.92 298.27288377523|#104801 #-106800 nad1983harnadjwial gcsnad1983harnadjwiashland
104802|6378472.931 298.27293105205|#104802 #-106801 nad1983harnadjwiba gcsnad1983harnadjwibarron
104803|6378411.351 298.27005142125|#104803 #-106802 nad1983harnadjwibf gcsnad1983harnadjwibayfield
104804|6378137 298.25722210023|#104804 #-106803 nad1983harnadjwibr gcsnad1983harnadjwibrown
104805|6378380.991 298.2686317137|#104805 #-106804 nad1983harnadjwibu gcsnad1983harnadjwibuffalo
104806|6378414.96 298.27022018689|#104806 #-106805 nad1983harnadjwibn gcsnad1983harnadjwiburnett
104807|6378345.09 298.26695289549|#104807 #-106856 #104819 #104844 #104870 nad1983harnadjwiclflogwn gcsnad1983harnadjwicalumet gcsnad1983harnadjwifonddulac gcsnad1983harnadjwioutagamie gcsnad1983harnadjwiwinnebago
104809|6378470.401 298.27281274309|#104809 #-106807 nad1983harnadjwick gcsnad1983harnadjwiclark
104810|6378376.331 298.26841380075|#104810 #-106808 nad1983harnadjwico gcsnad1983harnadjwicolumbia
104811|6378379.031 298.26854005933|#104811 #-106809 nad1983harnadjwicr gcsnad1983harnadjwicrawford
104812|6378407.621 298.26987699737|#104812 #-106810 nad1983harnadjwidn gcsnad1983harnadjwidane
104813|6378376.811 298.26843624672|#104813 #-106854 #104827 nad1983harnadjwiddjf gcsnad1983harnadjwidodge gcsnad1983harnadjwijefferson
104814|6378313.92 298.26549531037|#104814 #-106811 nad1983harnadjwidr gcsnad1983harnadjwidoor
104815|6378414.93 298.27021878401|#104815 #-106812 nad1983harnadjwidg gcsnad1983harnadjwidouglas
104816|6378413.021 298.27012951452|#104816 #-106813 nad1983harnadjwidu gcsnad1983harnadjwidunn
104817|6378380.381 298.26860318862|#104817 #-106814 nad1983harnadjwiec gcsnad1983harnadjwieauclaire
104818|6378530.851 298.27563953233|#104818 #-106815 nad1983harnadjwifn gcsnad1983harnadjwiflorence
104820|6378591.521 298.27847660932|#104820 #-106816 nad1983harnadjwifr gcsnad1983harnadjwiforest
104821|6378378.881 298.26853304496|#104821 #-106817 nad1983harnadjwigt gcsnad1983harnadjwigrant
104822|6378408.481 298.26991721306|#104822 #-106852 #104832 nad1983harnadjwigrlf gcsnad1983harnadjwigreen gcsnad1983harnadjwilafayette
104823|6378375.601 298.26837966417|#104823 #-106853 #104838 nad1983harnadjwiglmq gcsnad1983harnadjwigreenlake gcsnad1983harnadjwimarquette
104824|6378408.041 298.26989663759|#104824 #-106818 nad1983harnadjwiia gcsnad1983harnadjwiiowa
104825|6378655.071 298.28144836211|#104825 #-106819 nad1983harnadjwiir gcsnad1983harnadjwiiron
104826|6378409.151 298.26994854389|#104826 #-106820 nad1983harnadjwija gcsnad1983harnadjwijackson
104829|6378315.7 298.26557854751|#104829 #-106857 #104840 #104845 #104851 nad1983harnadjwiknmwozra gcsnad1983harnadjwikenosha gcsnad1983harnadjwimilwaukee gcsnad1983harnadjwiozaukee gcsnad1983harnadjwiracine
104830|6378285.86 298.26418315642|#104830 #-106858 #104835 #104859 nad1983harnadjwikwmtsg gcsnad1983harnadjwikewaunee gcsnad1983harnadjwimanitowoc gcsnad1983harnadjwisheboygan
104831|6378379.301 298.26855268519|#104831 #-106821 nad1983harnadjwilc gcsnad1983harnadjwilacrosse
104833|6378560.121 298.27700826883|#104833 #-106822 nad1983harnadjwilg gcsnad1983harnadjwilanglade
104834|6378531.821 298.2756848919|#104834 #-106823 nad1983harnadjwiln gcsnad1983harnadjwilincoln
104836|6378500.6 298.27422492189|#104836 #-106824 nad1983harnadjwima gcsnad1983harnadjwimarathon
104837|6378376.041 298.26840023965|#104837 #-106825 nad1983harnadjwimn gcsnad1983harnadjwimarinette
104839|6378406.601 298.26982929968|#104839 #-106826 nad1983harnadjwime gcsnad1983harnadjwimenominee
104841|6378438.991 298.27134393498|#104841 #-106827 nad1983harnadjwimr gcsnad1983harnadjwimonroe
104842|6378345.42 298.2669683271|#104842 #-106828 nad1983harnadjwioc gcsnad1983harnadjwioconto
104843|6378593.86 298.27858598665|#104843 #-106829 nad1983harnadjwion gcsnad1983harnadjwioneida
104846|6378381.271 298.26864480719|#104846 #-106855 #104847 nad1983harnadjwipppc gcsnad1983harnadjwipepin gcsnad1983harnadjwipierce
104848|6378413.671 298.27015991011|#104848 #-106830 nad1983harnadjwipk gcsnad1983harnadjwipolk
104849|6378344.377 298.26691953891|#104849 #-106831 nad1983harnadjwipt gcsnad1983harnadjwiportage
104850|6378563.891 298.27718456321|#104850 #-106832 nad1983harnadjwipr gcsnad1983harnadjwiprice
104852|6378408.091 298.26989897571|#104852 #-106833 nad1983harnadjwirc gcsnad1983harnadjwirichland
104853|6378377.671 298.26847646241|#104853 #-106834 nad1983harnadjwirk gcsnad1983harnadjwirock
104854|6378472.751 298.27292263481|#104854 #-106835 nad1983harnadjwirs gcsnad1983harnadjwirusk
104855|6378412.511 298.27010566568|#104855 #-106836 nad1983harnadjwisc gcsnad1983harnadjwistcroix
104856|6378407.281 298.26986109814|#104856 #-106837 nad1983harnadjwisk gcsnad1983harnadjwisauk
104857|6378534.451 298.2758078771|#104857 #-106838 nad1983harnadjwisw gcsnad1983harnadjwisawyer
104858|6378406.051 298.26980358034|#104858 #-106839 nad1983harnadjwish gcsnad1983harnadjwishawano
104860|6378532.921 298.27573633058|#104860 #-106840 nad1983harnadjwita gcsnad1983harnadjwitaylor
104861|6378380.091 298.26858962751|#104861 #-106841 nad1983harnadjwitr gcsnad1983harnadjwitrempealeau
104862|6378408.941 298.26993872378|#104862 #-106842 nad1983harnadjwivr gcsnad1983harnadjwivernon
104863|6378624.171 298.28000340285|#104863 #-106843 nad1983harnadjwivi gcsnad1983harnadjwivilas
104864|6378377.411 298.26846430418|#104864 #-106844 nad1983harnadjwiww gcsnad1983harnadjwiwalworth
104865|6378474.591 298.27300867769|#104865 #-106845 nad1983harnadjwiwb gcsnad1983harnadjwiwashburn
104866|6378407.141 298.2698545514|#104866 #-106846 nad1983harnadjwiwa gcsnad1983harnadjwiwashington
104867|6378376.871 298.26843905247|#104867 #-106847 nad1983harnadjwiwk gcsnad1983harnadjwiwaukesha
104868|6378375.251 298.26836329732|#104868 #-106848 nad1983harnadjwiwp gcsnad1983harnadjwiwaupaca
104869|6378405.971 298.26979983935|#104869 #-106849 nad1983harnadjwiws gcsnad1983harnadjwiwaushara
104871|6378437.651 298.27128127332|#104871 #-106850 nad1983harnadjwiwd gcsnad1983harnadjwiwood` as string;
