// Made by scripts/crs/generate.mjs. EPSG Dataset © IOGP; Esri definitions, Apache-2.0; PROJ, MIT.
export default `3855|EGM2008 height|v1027|metre=1|up|egm2008geoid
3886|Fao 1979 height|v1028|^|^|fao1979
3900|N2000 height|v1030|^|^|n2000
4440|NZVD2009 height|v1039|^|^|newzealandverticaldatum2009
4458|Dunedin-Bluff 1960 height|v1040|^|^|dunedinbluff1960
5193|Incheon height|v1049|^|^|incheon koreanverticaldatum1964
5195|Trieste height|v1050|^|^|trieste
5214|Genoa 1942 height|v1051|^|^|genoa1942 genoa
5237|SLVD height|v1054|^|^|srilankaverticaldatum
5317|FVR09 height|v1059|^|^|faroeislandsverticalreference2009
5336|Black Sea depth|v5134|^|down|blacksea
5597|FCSVR10 height|v1079|^|up|fehmarnbeltverticalreference2010
5600|NGPF height|v5195|^|^|nivellementgeneraldepolynesiefrancaise
5601|IGN 1966 height|v5196|^|^|ign1966
5602|Moorea SAU 1981 height|v5197|^|^|mooreasau1981
5603|Raiatea SAU 2001 height|v5198|^|^|raiateasau2001
5604|Maupiti SAU 2001 height|v5199|^|^|maupitisau2001
5605|Huahine SAU 2001 height|v5200|^|^|huahinesau2001
5606|Tahaa SAU 2001 height|v5201|^|^|tahaasau2001
5607|Bora Bora SAU 2001 height|v5202|^|^|boraborasau2001
5608|IGLD 1955 height|v5204|^|^|internationalgreatlakesdatum1955
5609|IGLD 1985 height|v5205|^|^|internationalgreatlakesdatum1985
5610|HVRS71 height|v5207|^|^|croatianverticalreferencedatum1971 croatianverticalreferencesystem1971
5611|Caspian height|v5106|^|^|caspiansea
5612|Baltic 1977 depth|v5105|^|down|baltic1977 balticsea
5613|RH2000 height|v5208|^|up|riketshojdsystem2000
5614|KOC WD depth (ft)|v5187|foot=0.3048|down|kocwelldatum
5615|RH00 height|v5209|metre=1|up|riketshojdsystem1900
5616|IGN 1988 LS height|v5210|^|^|ign1988ls
5617|IGN 1988 MG height|v5211|^|^|ign1988mg
5618|IGN 1992 LD height|v5212|^|^|ign1992ld
5619|IGN 1988 SB height|v5213|^|^|ign1988sb
5620|IGN 1988 SM height|v5214|^|^|ign1988sm
5621|EVRF2007 height|v5215|^|^|europeanverticalreferenceframe2007
5701|ODN height|v5101|^|^|ordnancedatumnewlyn
5702|NGVD29 height (ftUS)|v5102|US survey foot=0.30480060960122|^|nationalgeodeticverticaldatum1929
5703|NAVD88 height|v5103|metre=1|^|northamericanverticaldatum1988
5704|Yellow Sea|v5104|^|^|yellowsea1956
5705|Baltic 1977 height|v5105|^|^|baltic1977 balticsea
5706|Caspian depth|v5106|^|down|caspiansea
5709|NAP height|v5109|^|up|normaalamsterdamspeil
5710|Ostend height|v5110|^|^|ostend oostende
5711|AHD height|v5111|^|^|australianheightdatum
5712|AHD (Tasmania) height|v5112|^|^|australianheightdatumtasmania
5713|CGVD28 height|v5114|^|^|canadiangeodeticverticaldatumof1928
5714|MSL height|v5100|^|^|meansealevel
5715|MSL depth|^|^|down|^
5716|Piraeus height|v5115|^|up|piraeusharbour1986
5717|N60 height|v5116|^|^|helsinki1960
5718|RH70 height|v5117|^|^|riketshojdsystem1970
5719|NGF Lallemand height|v5118|^|^|nivellementgeneraldelafrancelallemand
5720|NGF-IGN69 height|v5119|^|^|nivellementgeneraldelafranceign69
5721|NGF-IGN78 height|v5120|^|^|nivellementgeneraldelafranceign78
5722|Maputo height|v5121|^|^|maputo
5723|JSLD69 height|v5122|^|^|japanesestandardlevellingdatum1969
5724|PHD93 height|v5123|^|^|pdoheightdatum1993
5725|Fahud HD height|v5124|^|^|fahudheightdatum
5726|Ha Tien 1960 height|v5125|^|^|hatien1960
5727|Hon Dau 1992 height|v5126|^|^|hondau1992
5728|LN02 height|v5127|^|^|landesnivellement1902
5729|LHN95 height|v5128|^|^|landeshohennetz1995
5730|EVRF2000 height|v5129|^|^|europeanverticalreferenceframe2000
5731|Malin Head height|v5130|^|^|malinhead
5732|Belfast height|v5131|^|^|belfastlough belfast
5733|DNN height|v5132|^|^|dansknormalnul
5734|AIOC95 depth|v5133|^|down|aioc1995
5735|Black Sea height|v5134|^|up|blacksea
5736|Yellow Sea 1956 height|v5104|^|^|yellowsea1956
5737|Yellow Sea 1985 height|v5137|^|^|yellowsea1985
5738|HKPD height|v5135|^|^|hongkongprincipaldatum
5739|HKCD depth|v5136|^|down|hongkongchartdatum
5740|ODN Orkney height|v5138|^|up|ordnancedatumnewlynorkneyisles
5741|Fair Isle height|v5139|^|^|fairisle
5742|Lerwick height|v5140|^|^|lerwick
5743|Foula height|v5141|^|^|foula
5744|Sule Skerry height|v5142|^|^|suleskerry
5745|North Rona height|v5143|^|^|northrona
5746|Stornoway height|v5144|^|^|stornoway
5747|St. Kilda height|v5145|^|^|stkilda
5748|Flannan Isles height|v5146|^|^|flannanisles
5749|St. Marys height|v5147|^|^|stmarys
5750|Douglas height|v5148|^|^|douglas
5751|Fao height|v5149|^|^|fao
5752|Bandar Abbas height|v5150|^|^|bandarabbas
5753|NGNC69 height|v5151|^|^|nivellementgeneraldenouvellecaledonie
5754|Poolbeg height (ft(Br36))|v5152|British foot (1936)=0.3048007491|^|poolbeg
5755|NGG1977 height|v5153|metre=1|^|nivellementgeneralguyanais1977
5756|Martinique 1987 height|v5154|^|^|martinique1987 ign1987
5757|Guadeloupe 1988 height|v5155|^|^|guadeloupe1988 ign1988
5758|Reunion 1989 height|v5156|^|^|reunion1989 ign1989
5759|Auckland 1946 height|v5157|^|^|auckland1946 auckland
5760|Bluff 1955 height|v5158|^|^|bluff1955 bluff
5761|Dunedin 1958 height|v5159|^|^|dunedin1958 dunedin
5762|Gisborne 1926 height|v5160|^|^|gisborne1926 gisborne
5763|Lyttelton 1937 height|v5161|^|^|lyttelton1937 lyttelton
5764|Moturiki 1953 height|v5162|^|^|moturiki1953 moturiki
5765|Napier 1962 height|v5163|^|^|napier1962 napier
5766|Nelson 1955 height|v5164|^|^|nelson1955 nelson
5767|One Tree Point 1964 height|v5165|^|^|onetreepoint1964 onetreepoint
5768|Tararu 1952 height|v5166|^|^|tararu1952 tararu
5769|Taranaki 1970 height|v5167|^|^|taranaki1970 taranaki
5770|Wellington 1953 height|v5168|^|^|wellington1953 wellington
5771|Chatham Island 1959 height|v5169|^|^|waitangichathamisland1959 chathamisland
5772|Stewart Island 1977 height|v5170|^|^|stewartisland1977 stewartisland
5773|EGM96 height|v5171|^|^|egm96geoid
5774|NG95 height|v5172|^|^|nivellementgeneralduluxembourg1995 nivellementgeneralduluxembourg
5775|Antalya height|v5173|^|^|antalya
5776|NN54 height|v5174|^|^|norwaynormalnull1954
5777|Durres height|v5175|^|^|durres
5778|GHA height|v5176|^|^|gebrauchshohenadria
5779|SVS2000 height|v5177|^|^|slovenianverticalsystem2000
5780|Cascais height|v5178|^|^|cascais
5781|Constanta height|v5179|^|^|constanta
5782|Alicante height|v5180|^|^|alicante
5783|DHHN92 height|v5181|^|^|deutscheshaupthoehennetz1992
5784|DHHN85 height|v5182|^|^|deutscheshaupthoehennetz1985
5785|SNN76 height|v5183|^|^|staatlichennivellementnetzes1976 snn76
5786|Baltic 1982 height|v5184|^|^|baltic1982
5787|EOMA 1980 height|v5185|^|^|baltic1980
5788|Kuwait PWD height|v5186|^|^|kuwaitpwd
5789|KOC WD depth|v5187|^|down|kocwelldatum
5790|KOC CD height|v5188|^|up|kocconstructiondatum
5791|NGC 1948 height|v5189|^|^|nivellementgeneraldelacorse1948
5792|Danger 1950 height|v5190|^|^|danger1950
5793|Mayotte 1950 height|v5191|^|^|mayotte1950
5794|Martinique 1955 height|v5192|^|^|martinique1955
5795|Guadeloupe 1951 height|v5193|^|^|guadeloupe1951
5796|Lagos 1955 height|v5194|^|^|lagos1955
5797|AIOC95 height|v5133|^|^|aioc1995
5798|EGM84 height|v5203|^|^|egm84geoid
5799|DVR90 height|v5206|^|^|danskvertikalreference1990 danskvertikalreference1990ensemble
5829|Instantaneous Water Level height|v5113|^|^|instantaneouswaterlevel sealevel
5831|Instantaneous Water Level depth|^|^|down|^
5843|Ras Ghumays height|v1146|^|up|rasghumays
5861|LAT depth|v1080|^|down|lowestastronomicaltide lowestastronomictide
5862|LLWLT depth|v1083|^|^|lowerlowwaterlargetide
5863|ISLW depth|v1085|^|^|indianspringlowwater
5864|MLLWS depth|v1086|^|^|meanlowerlowwaterspringtides
5865|MLWS depth|v1087|^|^|meanlowwaterspringtides
5866|MLLW depth|v1089|^|^|meanlowerlowwater
5867|MLW depth|v1091|^|^|meanlowwater
5868|MHW height|v1092|^|up|meanhighwater
5869|MHHW height|v1090|^|^|meanhigherhighwater
5870|MHWS height|v1088|^|^|meanhighwaterspringtides
5871|HHWLT height|v1084|^|^|higherhighwaterlargetide
5872|HAT height|v1082|^|^|highestastronomicaltide highestastronomictide
5873|Low Water depth|v1093|^|down|lowwater
5874|High Water height|v1094|^|up|highwater
5941|NN2000 height|v1096|^|^|norwaynormalnull2000
6130|GCVD54 height (ft)|v1097|foot=0.3048|^|grandcaymanverticaldatum1954
6131|LCVD61 height (ft)|v1098|^|^|littlecaymanverticaldatum1961
6132|CBVD61 height (ft)|v1099|^|^|caymanbracverticaldatum1961
6178|Cais da Pontinha - Funchal height|v1101|metre=1|^|caisdapontinhafunchal
6179|Cais da Vila - Porto Santo height|v1102|^|^|caisdavilaportosanto
6180|Cais das Velas height|v1103|^|^|caisdasvelas
6181|Horta height|v1104|^|^|horta
6182|Cais da Madalena height|v1105|^|^|caisdamadalena
6183|Santa Cruz da Graciosa height|v1106|^|^|santacruzdagraciosa
6184|Cais da Figueirinha - Angra do Heroismo height|v1107|^|^|caisdafigueirinhaangradoheroismo
6185|Santa Cruz das Flores height|v1108|^|^|santacruzdasflores
6186|Cais da Vila do Porto height|v1109|^|^|caisdaviladoporto
6187|Ponta Delgada height|v1110|^|^|pontadelgada
6357|NAVD88 depth|v5103|^|down|northamericanverticaldatum1988
6358|NAVD88 depth (ftUS)|^|US survey foot=0.30480060960122|^|^
6359|NGVD29 depth (ftUS)|v5102|^|^|nationalgeodeticverticaldatum1929
6360|NAVD88 height (ftUS)|v5103|^|up|northamericanverticaldatum1988
6638|Tutuila 1962 height|v1121|metre=1|^|tutuilaverticaldatumof1962
6639|Guam 1963 height|v1122|^|^|guamverticaldatumof1963
6640|NMVD03 height|v1119|^|^|northernmarianasverticaldatumof2003
6641|PRVD02 height|v1123|^|^|puertoricoverticaldatumof2002
6642|VIVD09 height|v1124|^|^|virginislandsverticaldatumof2009
6643|ASVD02 height|v1125|^|^|americansamoaverticaldatumof2002
6644|GUVD04 height|v1126|^|^|guamverticaldatumof2004
6647|CGVD2013(CGG2013) height|v1127|^|^|canadiangeodeticverticaldatumof2013cgg2013 canadiangeodeticverticaldatumof2013
6693|JSLD72 height|v1129|^|^|japanesestandardlevellingdatum1972
6694|JGD2000 (vertical) height|v1130|^|^|japanesegeodeticdatum2000vertical
6695|JGD2011 (vertical) height|v1131|^|^|japanesegeodeticdatum2011vertical
6916|SHD height|v1140|^|^|singaporeheightdatum
7446|Famagusta 1960 height|v1148|^|^|famagusta1960
7447|PNG08 height|v1149|^|^|png08 papuanewguinea2008
7651|Kumul 34 height|v1150|^|^|kumul34
7652|Kiunga height|v1151|^|^|kiunga
7699|DHHN12 height|v1161|^|^|deutscheshaupthoehennetz1912
7700|Latvia 2000 height|v1162|^|^|latvianheightsystem2000
7707|ODN (Offshore) height|v1164|^|^|ordnancedatumnewlynoffshore
7832|POM96 height|v1171|^|^|portmoresby1996
7837|DHHN2016 height|v1170|^|^|deutscheshaupthoehennetz2016
7839|NZVD2016 height|v1169|^|^|newzealandverticaldatum2016
7841|POM08 height|v1172|^|^|portmoresby2008
7888|Jamestown 1971 height|v1175|^|^|jamestown1971
7889|St. Helena Tritan 2011 height|v1176|^|^|sthelenatritanverticaldatum2011
7890|SHVD2015 height|v1177|^|^|sthelenaverticaldatum2015
7962|Poolbeg height (m)|v5152|^|^|poolbeg
7968|NGVD29 height (m)|v5102|^|^|nationalgeodeticverticaldatum1929
7976|HKPD depth|v5135|^|down|hongkongprincipaldatum
7979|KOC WD height|v5187|^|up|kocwelldatum
8050|MSL height (ft)|v5100|foot=0.3048|^|meansealevel
8051|MSL depth (ft)|^|^|down|^
8052|MSL height (ftUS)|^|US survey foot=0.30480060960122|up|^
8053|MSL depth (ftUS)|^|^|down|^
8089|ISH2004 height|v1190|metre=1|up|landshaedarkerfiislands2004
8228|NAVD88 height (ft)|v5103|foot=0.3048|^|northamericanverticaldatum1988
8266|GVR2000 height|v1199|metre=1|^|greenlandverticalreference2000
8267|GVR2016 height|v1200|^|^|greenlandverticalreference2016
8357|Baltic 1957 height|v1202|^|^|baltic1957
8358|Baltic 1957 depth|^|^|down|^
8378|EPSG example wellbore local vertical CRS|v1205|^|^|epsgexamplewellboreverticaldatum
8434|Macao height|v1210|^|up|macaoheightdatum
8675|N43 height|v1213|^|^|helsinki1943
8690|SVS2010 height|v1215|^|^|slovenianverticalsystem2010
8691|SRB_VRS12 height|v1216|^|^|serbianverticalreferencesystem2012
8841|MVGC height|v1219|^|^|momraverticalgeodeticcontrol
8881|Vienna height|v1267|^|^|wienernull
8897|EPSG example wellbore local vertical CRS (ft)|v1205|foot=0.3048|down|epsgexamplewellboreverticaldatum
8904|TWVD 2001 height|v1224|metre=1|up|taiwanverticaldatum2001
8911|DACR52 height|v1226|^|^|datumaltimetricodecostarica1952
9130|IGN 2008 LD height|v1250|^|^|ign2008ld
9245|CGVD2013a(2010) height|v1256|^|^|canadiangeodeticverticaldatumof2013cgg2013aepoch2010 canadiangeodeticverticaldatumof2013cgg2013a
9255|SRVN16 height|v1260|^|^|sistemadereferenciaverticalnacional2016
9274|EVRF2000 Austria height|v1261|^|^|europeanverticalreferenceframe2000austria
9279|SA LLD height|v1262|^|^|southafricalandlevellingdatum
9287|LAT NL depth|v1290|^|down|lowestastronomicaltidenetherlands
9288|MSL NL depth|v1270|^|^|meansealevelnetherlands
9303|HS2-VRF height|v1265|^|up|hs2verticalreferenceframe
9335|KSA-VRF14 height|v1269|^|^|kingdomofsaudiarabiaverticalreferenceframejeddah2014
9351|NGNC08 height|v1255|^|^|nivellementgeneraldenouvellecaledonie2008
9389|EVRF2019 height|v1274|^|^|europeanverticalreferenceframe2019
9390|EVRF2019 mean-tide height|v1287|^|^|europeanverticalreferenceframe2019meantide
9392|Mallorca height|v1275|^|^|mallorca
9393|Menorca height|v1276|^|^|menorca
9394|Ibiza height|v1277|^|^|ibiza
9395|Lanzarote height|v1278|^|^|lanzarote
9396|Fuerteventura height|v1279|^|^|fuerteventura
9397|Gran Canaria height|v1280|^|^|grancanaria
9398|Tenerife height|v1281|^|^|tenerife
9399|La Gomera height|v1282|^|^|lagomera
9400|La Palma height|v1283|^|^|lapalma
9401|El Hierro height|v1284|^|^|elhierro
9402|Ceuta 2 height|v1285|^|^|ceuta2
9451|BI height|v1288|^|^|britishislesheightensemble
9458|AVWS height|v1292|^|^|australianverticalworkingsurface
9471|INAGeoid2020 v1 height|v1294|^|^|indonesiangeoid2020version1 indonesiangeoid2020
9650|Baltic 1986 height|v1296|^|^|baltic1986
9651|EVRF2007-PL height|v1297|^|^|europeanverticalreferenceframe2007poland
9663|EH2000 height|v1298|^|^|estonianheightsystem2000
9666|LAS07 height|v1299|^|^|lithuanianheightsystem2007
9669|BGS2005 height|v1300|^|^|bulgarianheightsystem2005
9672|CD Norway depth|v1301|^|down|norwegianchartdatum
9675|Pago Pago 2020 height|v1302|^|up|localtidaldatumatpagopago2020
9681|NVD 1992 height|v1303|^|^|nationalverticaldatum1992
9721|Catania 1965 height|v1306|^|^|catania1965
9722|Cagliari 1956 height|v1307|^|^|cagliari1956
9923|GNTRANS height|v1316|^|^|gntrans
9927|GNTRANS2016 height|v1318|^|^|gntrans2016
10150|MSL UK and Ireland VORF08 depth|v10150|^|down|meansealevelukirelandvorf08
10151|CD UK and Ireland VORF08 depth|v10151|^|^|chartdatumukirelandvorf08
10190|NGA 2022 height|v10190|^|up|nivellementgeneraldelalgerie2022
10349|ZH Portugal depth|v10349|^|down|chartdatumportugal
10352|Formentera height|v10352|^|up|formentera
10353|Alboran height|v10353|^|^|alboran
10354|Melilla height|v10354|^|^|melilla
10482|DVR90(2000) height|v105101|^|^|danskvertikalreference1990
10483|DVR90(2002) height|v10483|^|^|danskvertikalreference19902002
10484|DVR90(2013) height|v10484|^|^|danskvertikalreference19902013
10485|DVR90(2023) height|v10485|^|^|danskvertikalreference19902023
10547|DKMSL(2022) depth|v10547|^|down|denmarkmeansealevel2022
10548|DKLAT(2022) depth|v10548|^|^|denmarklowestastronomicaltide2022
10549|DKMSL(2023) depth|v10549|^|^|denmarkmeansealevel2023
10550|DKLAT(2023) depth|v10550|^|^|denmarklowestastronomicaltide2023
10551|DKMSL depth (ensemble)|v10551|^|^|denmarkmeansealevel
10552|DKLAT depth (ensemble)|v10552|^|^|denmarklowestastronomicaltide
10565|GLLMSL(2022) height|v10565|^|up|greenlandlocalmeansealevel2022
10588|CGVD28(HTv2.0) height|v10588|^|^|canadiangeodeticverticaldatumof1928heighttransformationversion20
10642|Saba height|v10642|^|^|sabaverticaldatum
10649|GLMSL(2023) depth|v10649|^|down|greenlandmeansealevel2023
10650|GLLAT(2023) depth|v10650|^|^|greenlandlowestastronomictide2023
10678|BSCD2000 depth|v10678|^|^|balticseachartdatum2000
10740|Sint Eustatius height|v10740|^|up|sinteustatiusverticaldatum
10763|Bonaire height|v10763|^|^|bonaireverticaldatum
10900|Asse 2025 height|v10900|^|^|asseverticaldatum2025
10918|COH88 2025 (NAVD88) height|v10918|^|^|derivedcaliforniaorthometricheightsof1988epoch2025
10989|London Survey Grid height|v10989|^|^|londonsurveygridheightdatum
10999|SVD2024 height|v10999|^|^|svalbardverticaldatum2024
11157|IGN 2023 Mayotte height|v11157|^|^|ign2023mayotte
20000|SVD2006 height|v1323|^|^|svalbardverticaldatum2006
20034|CGVD2013a(2002) height|v1325|^|^|canadiangeodeticverticaldatumof2013cgg2013aepoch2002
20035|CGVD2013a(1997) height|v1326|^|^|canadiangeodeticverticaldatumof2013cgg2013aepoch1997
20036|INAGeoid2020 v2 height|v1328|^|^|indonesiangeoid2020version2
105601|HVD height|v105601|^|^|hellenicverticaldatum
105602|BBT2000|e10475|^|^|brennerbasetunnel2000
105603|REDNAP_height|v105103|^|^|redespanoladenivelaciondealtaprecision
105604|Japanese Geodetic Datum 2024 (vertical) height|v105604|^|^|japanesegeodeticdatum2024vertical
105605|Xrail84|e10993|^|^|xrail84
105606|SRGI2013 epoch 2021.0|e11033|^|^|sistemreferensigeospasialindonesia2013epoch20210
105607|CR-SIRGAS epoch 2019.24|e11043|^|^|crsirgasepoch201924
105608|DrukRef23|e11226|^|^|nationalreferenceframeofbhutan2023
105700|WGS_1984_Geoid|v105100|^|^|wgs1984geoid
105701|DVR90|v105101|^|^|danskvertikalreference1990 danskvertikalreference1990ensemble
105702|RH2000|v105102|^|^|riketshojdsystem2000
105703|NAVD88_height_(ftUS)|v5103|US survey foot=0.30480060960122|^|northamericanverticaldatum1988
105704|LAS07_height|v105104|metre=1|^|lithuanianheightsystem2007
105790|EGM2008_Geoid|v105290|^|^|egm2008geoid
105791|Fao_1979|v105291|^|^|fao1979
105792|NZVD2009_height|v105292|^|^|newzealandverticaldatum2009
105793|N2000_height|v105293|^|^|n2000
105794|Dunedin_Bluff_1960_height|v105294|^|^|dunedinbluff1960
105795|MSL Hawaii height (Meters)|v105795|^|^|meansealevelhawaii
105796|MSL Hawaii height (US Feet)|^|Foot_US=0.30480060960122|^|^
105797|EGM96 height (Intl Feet)|v5171|Foot=0.3048|^|egm96geoid
105798|EGM96 height (US Feet)|^|Foot_US=0.30480060960122|^|^
105799|QVD height|v105799|metre=1|^|qatariverticaldatum
115700|WGS 1984|e4326|^|^|wgs1984
115701|ETRS 1989|e4258|^|^|etrs1989
115702|NAD 1983|e4269|^|^|northamerican1983
115703|Australian Antarctic 1998|e4176|^|^|australianantarctic1998
115704|Cadastre 1997|e4475|^|^|cadastre1997
115705|China Geodetic Coordinate System 2000|e4490|^|^|china2000
115706|Swiss TRF 1995|e4151|^|^|swisstrf1995
115707|CIGD11|e6135|^|^|caymanislandsgeodeticdatum2011
115708|CR05|e5365|^|^|costarica2005
115709|DB_REF|e5681|^|^|deutschebahnreferencesystem
115710|DGN 1995|e4755|^|^|datumgeodesinasional1995
115711|DRUKREF 03|e5264|^|^|bhutannationalgeodeticdatum
115712|Estonia 1997|e4180|^|^|estonia1997
115713|EUREF-FIN|e4258|^|^|eureffin
115714|FEH2010|e5593|^|^|fehmarnbeltdatum2010
115715|GDA 1994|e4283|^|^|gda1994
115716|GDBD2009|e5246|^|^|gdbd2009
115717|GDM 2000|e4742|^|^|gdm2000
115718|Greenland 1996|e4747|^|^|greenlandreference1996ensemble
115719|Hartebeesthoek94|e4148|^|^|hartebeesthoek1994
115720|IGD05|e7136|^|^|israelgeodeticdatum2005
115721|IG05 Intermediate CRS|e6983|^|^|ig05intermediatedatum
115722|IGD05(2012)|e7139|^|^|israeligeodeticdatum20052012
115723|IG05(2012) Intermediate CRS|e6990|^|^|ig052012intermediatedatum
115724|IGM 1995|e4670|^|^|igm1995
115725|IGRS|e3889|^|^|iraqigeospatialreferencesystem
115726|IRENET95|e4173|^|^|irenet95
115727|ISN 1993|e4659|^|^|islandsnetwork1993
115728|ISN 2004|e5324|^|^|islandsnetwork2004
115729|ITRF 1988|e8988|^|^|itrf1988
115730|ITRF 1989|e8989|^|^|itrf1989
115731|ITRF 1990|e8990|^|^|itrf1990
115732|ITRF 1991|e8991|^|^|itrf1991
115733|ITRF 1992|e8992|^|^|itrf1992
115734|ITRF 1993|e8993|^|^|itrf1993
115735|ITRF 1996|e8995|^|^|itrf1996
115736|ITRF 1997|e8996|^|^|itrf1997
115737|ITRF 2000|e8997|^|^|itrf2000
115738|ITRF 2005|e8998|^|^|itrf2005
115739|JAD 2001|e4758|^|^|jamaica2001
115740|JGD 2000|e4612|^|^|jgd2000
115741|JGD 2011|e6668|^|^|jgd2011
115742|KGD2002|e4737|^|^|koreageodeticdatum2002
115743|Lao 1997|e4678|^|^|laonationaldatum1997
115744|LGD2006|e4754|^|^|libyangeodeticdatum2006
115745|LKS 1992|e4661|^|^|latvia1992
115746|LKS 1994|e4669|^|^|lithuania1994
115747|Macao 2008|e8431|^|^|macao2008
115748|MAGNA|e4686|^|^|magna
115749|MARCARIO SOLIS|e5371|^|^|sgnpmarcariosolis
115750|MARGEN|e5354|^|^|marcogeodesiconacional
115751|Mexico ITRF2008|e6365|^|^|mexicoitrf2008
115752|MOLDREF99|e4023|^|^|moldref99
115753|MONREF 1997|e8997|^|^|itrf2000
115754|Moznet|e4130|^|^|moznet
115755|NAD 1983 (2011)|e6318|^|^|nad19832011
115756|NAD 1983 (CORS96)|e6783|^|^|nad1983cors96
115757|NAD83(CSRS)|e4617|^|^|northamerican1983csrs
115758|NAD 1983 (HARN)|e4152|^|^|northamerican1983harn
115759|NAD 1983 (MA11)|e6325|^|^|nad1983ma11
115760|NAD 1983 (MARP00)|e9072|^|^|nad1983marp00
115761|NAD 1983 (NSRS2007)|e4759|^|^|nad1983nsrs2007
115762|NAD 1983 (PA11)|e6322|^|^|nad1983pa11
115763|NAD 1983 (PACP00)|e9075|^|^|nad1983pacp00
115764|Nepal Nagarkot|e6207|^|^|nepalnagarkot
115765|NZGD2000|e4167|^|^|nzgd2000
115766|Peru96|e5373|^|^|peru96
115767|PNG94|e5546|^|^|papuanewguineageodeticdatum1994
115768|POSGAR ellipsoid height|e4172|^|^|posgar
115769|POSGAR 1994|e4694|^|^|posgar1994
115770|POSGAR 1998|e4190|^|^|posgar1998
115771|PRS 1992|e4683|^|^|philippinereferencesystem1992
115772|PTRA08|e5013|^|^|ptra08
115773|PZ 1990|e4740|^|^|parametropzemp1990
115774|RDN2008|e6706|^|^|retedinamicanazionale2008
115775|REGCAN95|e4081|^|^|redgeodesicadecanarias1995
115776|REGVEN|e4189|^|^|regven
115777|RGAF09|e5489|^|^|reseaugeodesiquedesantillesfrancaises2009
115778|RGF 1993|e4171|^|^|rgf1993
115779|RGFG95|e4624|^|^|rgfg1995
115780|RGM04|e4470|^|^|reseaugeodesiquedemayotte2004
115781|RGNC 1991|e4645|^|^|rgnc1991
115782|RGNC 1991-93|e4749|^|^|reseaugeodesiquedenouvellecaledonie199193
115783|RGPF|e4687|^|^|reseaugeodesiquedelapolynesiefrancaise
115784|RGR 1992|e4627|^|^|rgr1992
115785|RGRDC 2005|e4046|^|^|reseaugeodesiquedelardc2005
115786|RGSPM06|e4463|^|^|reseaugeodesiquedestpierreetmiquelon2006
115787|RRAF 1991|e4558|^|^|rraf1991
115788|RSRGD2000|e4764|^|^|rosssearegiongeodeticdatum2000
115789|SIRGAS 2000|e4674|^|^|sirgas2000
115790|SIRGAS-Chile 2002|e5360|^|^|sirgaschile2002
115791|SIRGAS_ES2007.8|e5393|^|^|sirgases20078
115792|SIRGAS-ROU98|e5381|^|^|sirgasrou98
115793|SLD99|e5233|^|^|srilankadatum1999
115794|Slovenia 1996|e4765|^|^|sloveniageodeticdatum1996
115795|SREF98|e4075|^|^|serbianreferencenetwork1998
115796|S-JTSK-05|e5228|^|^|sjtsk05
115797|S-JTSK-05 (Ferro)|^|^|^|^
115798|SWEREF99|e4619|^|^|sweref99
115799|TGD2005|e5886|^|^|tongageodeticdatum2005
115800|TWD 1997|e3824|^|^|twd1997
115801|Ukraine 2000|e5561|^|^|ukraine2000
115802|Yemen NGN 1996|e4163|^|^|yemenngn1996
115803|ITRF 2008|e8999|^|^|itrf2008
115804|TUREF|e5252|^|^|turkishnationalreferenceframe
115805|GDA2020|e7844|^|^|gda2020
115806|BGS2005|e7798|^|^|bulgariageodeticsystem2005
115807|Unknown_height_system_(meters)|v105110|^|^|unknownheightsystemmeters
115808|Unknown_height_system_(US_survey_feet)|v105111|US survey foot=0.30480060960122|^|unknownheightsystemussurveyfeet
115809|Unknown_height_system_(Intl_Feet)|v105112|foot=0.3048|^|unknownheightsystemintlfeet
115810|ITRF 2014|e9000|metre=1|^|internationalterrestrialreferenceframe2014
115811|SHGD2015|e7886|^|^|sthelenageodeticdatum2015
115812|St. Helena Tritan|e7881|^|^|sthelenatritan
115813|GSK-2011|e7683|^|^|geodezicheskayasistemakoordinat2011
115814|PZ-90.11|e9475|^|^|parametryzemli199011
115815|PZ-90.02|e9474|^|^|parametryzemli199002
115816|WGS 1984 (Transit)|e8888|^|^|worldgeodeticsystem1984transit
115817|WGS 1984 (G1762)|e9057|^|^|worldgeodeticsystem1984g1762
115818|WGS 1984 (G1674)|e9056|^|^|worldgeodeticsystem1984g1674
115819|WGS 1984 (G1150)|e9055|^|^|worldgeodeticsystem1984g1150
115820|WGS 1984 (G873)|e9054|^|^|worldgeodeticsystem1984g873
115821|WGS 1984 (G730)|e9053|^|^|worldgeodeticsystem1984g730
115822|ETRF90|e9060|^|^|europeanterrestrialreferenceframe1990
115823|ETRF91|e9061|^|^|europeanterrestrialreferenceframe1991
115824|ETRF92|e9062|^|^|europeanterrestrialreferenceframe1992
115825|ETRF93|e9063|^|^|europeanterrestrialreferenceframe1993
115826|ETRF94|e9064|^|^|europeanterrestrialreferenceframe1994
115827|ETRF96|e9065|^|^|europeanterrestrialreferenceframe1996
115828|ETRF97|e9066|^|^|europeanterrestrialreferenceframe1997
115829|ETRF2000|e9067|^|^|europeanterrestrialreferenceframe2000
115830|NAD83(CSRS96)|e8232|^|^|northamericandatumof1983csrs96
115831|NAD83(CSRS)v2|e8237|^|^|northamericandatumof1983csrsversion2
115832|NAD83(CSRS)v3|e8240|^|^|northamericandatumof1983csrsversion3
115833|NAD83(CSRS)v4|e8246|^|^|northamericandatumof1983csrsversion4
115834|NAD83(CSRS)v5|e8249|^|^|northamericandatumof1983csrsversion5
115835|NAD83(CSRS)v6|e8252|^|^|northamericandatumof1983csrsversion6
115836|NAD83(CSRS)v7|e8255|^|^|northamericandatumof1983csrsversion7
115837|IGS14|e9019|^|^|igs14
115838|ISN2016|e8086|^|^|islandsnet2016
115839|Hong Kong Geodetic CS|e8427|^|^|hongkonggeodetic
115840|NAD 1983 (FBN)|e4152|^|^|nad1983federalbasenetwork
115841|NAD 1983 (HARN Corrected)|e8545|^|^|nad1983highaccuracyreferencenetworkcorrected
115842|SRB_ETRS89|e8685|^|^|serbianspatialreferencesystem2000
115843|MTRF-2000|e8818|^|^|momraterrestrialreferenceframe2000
115844|California SRS epoch 2017.50 (NAD83)|e104024|^|^|californiasrsepoch201750nad83
115845|GGD|e10831|^|^|georgiageodeticdatum
115846|ONGD14|e7373|^|^|omannationalgeodeticdatum2014
115847|ONGD17|e9294|^|^|omannationalgeodeticdatum2017
115848|S-JTSK [JTSK03]|e8351|^|^|sjtskjtsk03
115849|CR-SIRGAS|e8907|^|^|crsirgas
115850|RGWF96|e8900|^|^|reseaugeodesiquedewallisetfutuna1996
115851|SIRGAS-CON DGF00P01|e8972|^|^|sirgascontinuouslyoperatingnetworkdgf00p01
115852|SIRGAS-CON DGF01P01|e8973|^|^|sirgascontinuouslyoperatingnetworkdgf01p01
115853|SIRGAS-CON DGF01P02|e8974|^|^|sirgascontinuouslyoperatingnetworkdgf01p02
115854|SIRGAS-CON DGF02P01|e8975|^|^|sirgascontinuouslyoperatingnetworkdgf02p01
115855|SIRGAS-CON DGF04P01|e8976|^|^|sirgascontinuouslyoperatingnetworkdgf04p01
115856|SIRGAS-CON DGF05P01|e8977|^|^|sirgascontinuouslyoperatingnetworkdgf05p01
115857|SIRGAS-CON DGF06P01|e8978|^|^|sirgascontinuouslyoperatingnetworkdgf06p01
115858|SIRGAS-CON DGF07P01|e8979|^|^|sirgascontinuouslyoperatingnetworkdgf07p01
115859|SIRGAS-CON DGF08P01|e8980|^|^|sirgascontinuouslyoperatingnetworkdgf08p01
115860|SIRGAS-CON SIR09P01|e8981|^|^|sirgascontinuouslyoperatingnetworksir09p01
115861|SIRGAS-CON SIR10P01|e8982|^|^|sirgascontinuouslyoperatingnetworksir10p01
115862|SIRGAS-CON SIR11P01|e8983|^|^|sirgascontinuouslyoperatingnetworksir11p01
115863|SIRGAS-CON SIR13P01|e8984|^|^|sirgascontinuouslyoperatingnetworksir13p01
115864|SIRGAS-CON SIR14P01|e8985|^|^|sirgascontinuouslyoperatingnetworksir14p01
115865|SIRGAS-CON SIR15P01|e8986|^|^|sirgascontinuouslyoperatingnetworksir15p01
115866|SIRGAS-CON SIR17P01|e8987|^|^|sirgascontinuouslyoperatingnetworksir17p01
115867|IGS97|e9003|^|^|igs97
115868|IGS00|e9006|^|^|igs00
115869|IGb00|e9009|^|^|igb00
115870|IGS05|e9012|^|^|igs05
115871|IGb08|e9017|^|^|igb08
115872|KOSOVAREF01|e9140|^|^|kosovoreferencesystem2001
115873|ETRF2005|e9068|^|^|europeanterrestrialreferenceframe2005
115874|ETRF2014|e9069|^|^|europeanterrestrialreferenceframe2014
115875|CH1903+|e4150|^|^|ch1903plus
115876|ATRF2014|e9309|^|^|australianterrestrialreferenceframe2014
115877|Australian Geodetic Datum 1984|e4203|^|^|australian1984
115878|Australian Geodetic Datum 1966|e4202|^|^|australian1966
115879|ITRF 1994|e8994|^|^|itrf1994
115880|POSGAR 2007|e5340|^|^|posgar2007
115881|RGF93 v2|e9777|^|^|reseaugeodesiquefrancais1993v2
115882|RGF93 v2b|e9782|^|^|reseaugeodesiquefrancais1993v2b
115883|ITRF 2020|e9990|^|^|internationalterrestrialreferenceframe2020
115884|SIRGAS-Chile 2021|e20041|^|^|sirgaschile2021
115885|WGS 1984 (G2139)|e9755|^|^|wgs1984g2139
115886|LUREF|e4181|^|^|luxembourgreferenceframe
115887|Bermuda 2000|e4762|^|^|bermuda2000
115888|CGRS 1993|e6311|^|^|cyprusgeodeticreferencesystem1993
115889|ETRF89|e9059|^|^|etrf1989
115890|ETRF2000-PL|e9702|^|^|etrf2000poland
115891|HTRS96|e4761|^|^|croatianterrestrialreferencesystem
115892|IGb14|e9380|^|^|igb14
115893|IGS08|e9014|^|^|igs08
115894|KSA-GRF17|e9333|^|^|kingdomofsaudiarabiageodeticreferenceframe2017
115895|Kyrg-06|e7686|^|^|kyrgyzrepublic2006
115896|Lao 1993|e4677|^|^|lao1993
115897|LTF2004(G)|e9547|^|^|lyonturinferroviaire2004
115898|Mauritania 1999|e4702|^|^|mauritania1999
115899|REDGEOMIN|e9696|^|^|redgeodesicaparamineriaenchile
115900|RGTAAF07|e7073|^|^|reseaugeodesiquedesterresaustralesetantarctiquesfrancaises2007
115901|RGTAAF07 (lon-lat)|^|^|^|^
115902|RSAO13|e8699|^|^|referencesystemdeangola2013
115903|SIRGAS-Chile 2010|e8949|^|^|sirgaschile2010
115904|SIRGAS-Chile 2013|e9148|^|^|sirgaschile2013
115905|SIRGAS-Chile 2016|e9153|^|^|sirgaschile2016
115906|SRGI2013|e9470|^|^|sistemreferensigeospasialindonesia2013
115907|WGS 1966|e4760|^|^|wgs1966
115908|WGS 1972|e4322|^|^|wgs1972
115909|WGS 1972 BE|e4324|^|^|wgs1972be
115910|Mexican Datum of 1993|e4483|^|^|mexicandatumof1993
115911|RGSPM06 (lon-lat)|e4463|^|^|reseaugeodesiquedestpierreetmiquelon2006
115912|RGR 1992 (lon-lat)|e4627|^|^|rgr1992
115913|RGM04 (lon-lat)|e4470|^|^|reseaugeodesiquedemayotte2004
115914|RGFG95 (lon-lat)|e4624|^|^|rgfg1995
115915|RGF 1993 (lon-lat)|e4171|^|^|rgf1993
115916|RGAF09 (lon-lat)|e5489|^|^|reseaugeodesiquedesantillesfrancaises2009
115917|RGWF96 (lon-lat)|e8900|^|^|reseaugeodesiquedewallisetfutuna1996
115918|RGF93 v2 (lon-lat)|e9777|^|^|reseaugeodesiquefrancais1993v2
115919|RGF93 v2b (lon-lat)|e9782|^|^|reseaugeodesiquefrancais1993v2b
115920|SIRGAS|e4170|^|^|sirgas
115921|Militar-Geographische Institut|e3906|^|^|mgi
115922|IGS20|e10178|^|^|igs20
115923|ETRS89 DREF91 2016|e10284|^|^|etrs89dref91realization2016
115924|RGSH2020|e10299|^|^|sonatrachreferenceframe2020
115925|LKS-2020|e10305|^|^|latviancoordinatesystem2020
115926|RGNC 1991-93 (lon-lat)|e4749|^|^|reseaugeodesiquedenouvellecaledonie199193
115927|RGNC15|e10310|^|^|reseaugeodesiquedenouvellecaledonie2015
115928|RGNC15 (lon-lat)|^|^|^|^
115929|BH_ETRS89|e10328|^|^|bhetrs89
115930|MAGNA-SIRGAS 2018|e20046|^|^|marcogeocentriconacionaldereferencia2018
115931|NAD83(CSRS)v8|e10414|^|^|northamericandatumof1983csrsversion8
115932|ETRF2020|e10571|^|^|europeanterrestrialreferenceframe2020
115933|WGS 1984 (G2296)|e10606|^|^|worldgeodeticsystem1984g2296
115934|Saba|e10636|^|^|saba
115935|BES2020 Saba|e10639|^|^|bes2020saba
115936|Sint Eustatius|e10736|^|^|sinteustatius
115937|BES2020 Sint Eustatius|e10739|^|^|bes2020sinteustatius
115938|Bonaire 2004|e10762|^|^|bonaire2004
115939|RGM23|e10671|^|^|mayottegeodeticreferenceframe2023
115940|RGM23 (lon-lat)|^|^|^|^
115941|UZGD2024|e10725|^|^|uzbekistangeodeticdatum2024
115942|IGb20|e10785|^|^|igb20
115943|ITRF2020-u2023|e10781|^|^|internationalterrestrialreferenceframe2020u2023
115944|HTRS07|e104048|^|^|hellenicterrestrialreferencesystem2007
115945|UGRF|e10791|^|^|ugandageodeticreferenceframe
115946|CSRN epoch 2025.0 (NAD83 2011)|e10910|^|^|californiaspatialreferencenetworkepoch20250nad832011
115947|QazTRF-23|e10941|^|^|kazakhstanterrestrialreferenceframe2023
115948|CSRN epoch 2025.0 (ITRF2020)|e10952|^|^|californiaspatialreferencenetworkepoch20250itrf2020
115949|GR96(1996)|e10956|^|^|greenlandreference19961996
115950|GR96(2021)|e10959|^|^|greenlandreference19962021
115952|JGD 2024|e104221|^|^|japanesegeodeticdatum2024
115953|PAL-GRF2023|e104030|^|^|palgrf2023` as string;
