//! The words, as a [`Lexicon`](super::lexicon::Lexicon) reads them: English, German, Spanish, French,
//! Italian, Dutch, Portuguese, then Swedish, Norwegian, Danish, Finnish and Icelandic.

use planisyn::Leaf::{self, Double, Folding, Sliding};
use planisyn::OpeningKind::{self, Door, Passage, Window};

/// What is named after something else, such as a bedside table, comes before it. An empty class is
/// a fitting that takes no floor and that no rule looks for.
#[rustfmt::skip]
pub(super) const FIXTURES: &[(&str, &str)] = &[
    ("grabrail", "grab bar,grab rail,grabrail,haltegriff,stützgriff,stützklappgriff"),
    ("grabrail", "barra de apoyo,barre d'appui,maniglione,wandbeugel,toiletbeugel,barra de apoio"),
    ("grabrail", "stödhandtag,støttehåndtak,tukikahva"),
    ("", "holder,dispenser,mirror,lamp,light,hood,faucet,tap,shower head,screen,curtain,towel"),
    ("", "hand dryer,drain,picture,-spiegel,-leuchte,-lampe,dunstabzug,-armatur,vorhang,-halter"),
    ("", "espejo,lámpara,grifo,cortina,miroir,hotte,robinet,mitigeur,rideau,serviette,specchio"),
    ("", "lampada,cappa,rubinetto,afzuigkap,-kraan,gordijn,espelho,candeeiro,torneira,exaustor"),
    ("", "spegel,lampa,köksfläkt,blandare,speil,spejl,emhætte,peili,valaisin"),
    ("bedside", "bedside,nightstand,night stand,night table,nachttisch,mesilla,mesita de noche"),
    ("bedside", "chevet,table de nuit,comodino,nachtkastje,cabeceira,criado mudo,nattduksbord"),
    ("bedside", "sängbord,nattbord,natbord,sengebord,yöpöytä,náttborð"),
    ("bench", "counter,countertop,worktop,benchtop,base cabinet,base unit,arbeitsplatte"),
    ("bench", "unterschrank,küchenzeile,encimera,plan de travail,meuble bas,piano di lavoro"),
    ("bench", "aanrecht,aanrechtblad,werkblad,keukenblok,onderkast,bancada,bänkskiva,bänkskåp"),
    ("bench", "köksbänk,benkeplate,benkeskap,kjøkkenbenk,køkkenbord,työtaso"),
    ("island", "island,kochinsel,kücheninsel,isla,îlot,isola,-eiland,ilha,köksö,kjøkkenøy,køkkenø"),
    ("island", "saareke"),
    ("dishwasher", "dishwasher,dish washer,geschirrspüler,-spülmaschine,lavavajillas"),
    ("dishwasher", "lave-vaisselle,lavastoviglie,vaatwasser,vaatwasmachine,lavar louça"),
    ("dishwasher", "lavar loiça,lava-louças,diskmaskin,oppvaskmaskin,opvaskemaskine"),
    ("dishwasher", "astianpesukone,uppþvottavél"),
    ("washer", "washer,washing machine,waschmaschine,lavadora,lave-linge,machine à laver"),
    ("washer", "lavatrice,wasmachine,máquina de lavar,tvättmaskin,vaskemaskin,vaskemaskine"),
    ("washer", "pesukone,pyykinpesukone,þvottavél"),
    ("dryer", "dryer,-trockner,secadora,sèche-linge,asciugatrice,-droger,máquina de secar"),
    ("dryer", "torktumlare,tørketrommel,tørretumbler,kuivausrumpu,þurrkari"),
    ("fridge", "fridge,refrigerator,freezer,-kühlschrank,gefrierschrank,nevera,frigorífico"),
    ("fridge", "congelador,réfrigérateur,congélateur,frigo,frigorifero,congelatore,koelkast"),
    ("fridge", "vriezer,geladeira,kylskåp,kyl,frys,kjøleskap,køleskab,fryser,jääkaappi,pakastin"),
    ("fridge", "ísskápur"),
    ("cooktop", "cooktop,hob,range,stove,cooker,-kochfeld,-herd,vitrocerámica,cuisinière,cuisson"),
    ("cooktop", "piano cottura,fornelli,-kookplaat,fornuis,fogão,spis,spishäll,häll,komfyr"),
    ("cooktop", "platetopp,koketopp,komfur,kogeplade,liesi,keittotaso,eldavél,helluborð"),
    ("oven", "oven,backofen,horno,forno,ugn,stekeovn,ovn,uuni"),
    ("basin", "basin,washbasin,lavatory,vanity,-waschbecken,-waschtisch,lavabo,lavamanos"),
    ("basin", "lave-mains,vasque,lavamani,-wastafel,wasbak,fonteintje,lavatório,handfat"),
    ("basin", "tvättställ,servant,håndvask,pesuallas,lavuaari,handlaug"),
    ("sink", "sink,-spüle,spülbecken,fregadero,évier,lavello,lavandino,gootsteen,spoelbak,pia"),
    ("sink", "lava-loiça,lava-louça,diskho,diskbänk,oppvaskkum,kjøkkenvask,køkkenvask,tiskiallas"),
    ("sink", "vaskur"),
    ("shower", "shower,-dusche,duschwanne,duschtasse,ducha,-douche,receveur,doccia,douchebak"),
    ("shower", "douchecabine,duche,chuveiro,dusch,duschkabin,dusj,dusjkabinett,bruser,brusekabine"),
    ("shower", "bruseniche,suihku,sturta"),
    ("bidet", "bidet,bidé"),
    ("urinal", "urinal,pissoir,urinario,urinoir,orinatoio,urinol"),
    ("robe", "wardrobe,robe,kleiderschrank,armario,armoire,penderie,armadio,guardaroba"),
    ("robe", "kledingkast,kleerkast,roupeiro,guarda-roupa,garderob,klädskåp,garderobeskap"),
    ("robe", "klesskap,klædeskab,vaatekaappi,fataskápur"),
    ("pantry", "pantry,larder,garde-manger,voorraadkast,skafferi"),
    ("cupboard", "cabinet,cupboard,dresser,sideboard,drawers,-schrank,kommode,cómoda,aparador"),
    ("cupboard", "placard,buffet,credenza,cassettiera,skåp,väggskåp,högskåp,skap,overskap,skab"),
    ("cupboard", "overskab,-kaappi,-skápur,kast,ladekast,dressoir,byrå"),
    ("wc", "wc,toilet,water closet,toilette,klosett,inodoro,retrete,cuvette,vaso sanitario"),
    ("wc", "closetpot,wandcloset,sanita,bacia sanitária,toalett,toalettstol,salerni"),
    ("bath", "bath,bathtub,tub,-wanne,bañera,baignoire,vasca,ligbad,badkuip,banheira,badkar"),
    ("bath", "badekar,amme,kylpyamme,baðkar"),
    ("shelf", "shelf,shelving,shelves,bookcase,-regal,estantería,étagère,scaffale,libreria"),
    ("shelf", "boekenkast,estante,prateleira,-hylla,-hylle,-reol,-hylly"),
    ("sofa", "-sofa,couch,settee,canapé,divano,zitbank,hoekbank,bankstel,-soffa,-sohva,sófi"),
    ("desk", "desk,schreibtisch,escritorio,bureau,scrivania,secretária,escrivaninha,skrivbord"),
    ("desk", "skrivebord,työpöytä,skrifborð"),
    ("table", "table,-tisch,mesa,tavolo,tavolino,-tafel,bord,matbord,soffbord,spisebord,sofabord"),
    ("table", "-pöytä,borð"),
    ("chair", "chair,armchair,stool,-stuhl,-sessel,hocker,silla,sillón,chaise,fauteuil,tabouret"),
    ("chair", "sedia,poltrona,sgabello,-stoel,cadeira,stol,fåtölj,lenestol,lænestol,-tuoli,stóll"),
    ("bed", "bed,bunk,cot,-bett,cama,letto,tweepersoonsbed,eenpersoonsbed,stapelbed,ledikant"),
    ("bed", "beliche,-säng,-seng,-sänky,hjónarúm"),
    ("tv", "tv,television,fernseher,televisor,téléviseur,televisore,televisie,televisão"),
    ("rug", "rug,carpet,teppich,alfombra,tapis,tappeto,vloerkleed,tapijt,tapete,matta,gulvteppe"),
    ("rug", "gulvtæppe,matto"),
    ("bench", "kitchen,-küche,cocina,cuisine,cucina,keuken,cozinha,kök,kjøkken,køkken,keittiö"),
    // These are English words too, and so count only if nothing else does.
    ("bed", "lit"),
    ("oven", "four"),
];

#[rustfmt::skip]
pub(super) const CLIMBS: &[(&str, &str)] = &[
    ("stair", "stair,staircase,-treppe,stiege,escalera,escalier,scala,steektrap,spiltrap"),
    ("stair", "wenteltrap,escada,-trappa,-trapp,-trappe,portaat,stigi"),
    ("ramp", "ramp,rampe,rampa,hellingbaan,luiska"),
    ("lift", "lift,elevator,-aufzug,ascensor,ascenseur,ascensore,elevador,hiss,heis,hissi,lyfta"),
];

/// In French, Italian and Portuguese a holder is called as a door is.
#[rustfmt::skip]
pub(super) const OPENINGS: &[(Option<OpeningKind>, &str)] = &[
    (None, "porte-manteau,porte-serviette,porte-papier,porte-savon,porta asciugamani,porta rotolo"),
    (None, "porta tv,porta toalha"),
    (Some(Passage), "doorway,opening,durchgang,deuropening,öppning"),
    (Some(Door), "door,-tür,-türe,-türen,puerta,porte,porta,portafinestra,portoncino,deur"),
    (Some(Door), "voordeur,achterdeur,binnendeur,buitendeur,schuifdeur,vouwdeur,tuindeur"),
    (Some(Door), "garagedeur,deuren,-dörr,-dør,ovi,väliovi,liukuovi,pariovi,-hurð"),
    (Some(Window), "window,-fenster,ventana,fenêtre,finestra,raam,-venster,ramen,janela,-fönster"),
    (Some(Window), "-vindu,-vindue,-ikkuna,-gluggi"),
];

#[rustfmt::skip]
pub(super) const LEAVES: &[(Leaf, &str)] = &[
    (Sliding, "sliding,pocket,schiebe-,hebeschiebe-,corredera,corrediza,coulissant,coulissante"),
    (Sliding, "galandage,scorrevole,scomparsa,schuif-,correr,skjut-,skyve-,skyde-,liuku-"),
    (Sliding, "rennihurð"),
    (Folding, "folding,bifold,falt-,plegable,pliante,pieghevole,soffietto,vouw-,dobrável"),
    (Folding, "sanfonada,vikdörr,foldedør,taite-"),
    (Double, "double,doppel-,zweiflügelig,zweiflüglig,doble,deux vantaux,doppia,due ante,dubbele"),
    (Double, "dupla,pardörr,dubbeldörr,dobbeltdør,tofløyet,pariovi"),
];
