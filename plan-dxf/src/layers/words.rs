//! What the name of a layer says is on it.
//!
//! A name is cut into words, in lower case and without accents. In the tables a `*` stands for the
//! rest of a word, since many languages join theirs.

use super::Role;

/// What is not cut by the plan: above it, below it, to be pulled down, or of another trade.
const ELSEWHERE: &str = "demo demol* abbruch* abriss* sloop* found* fndn foot* stem fundament* \
    fondation* fondazion* ciment* roof* dach* toit* tetto cubierta* ceil* clng decke* plafon* \
    elev elevation elevations ansicht* alzado* prospett* sect section* schnitt schnittlin* coupe* \
    seccion* sezion* ovhd overhead above below beam* grid* axis axes achse* eje ejes raster* \
    elec* elek* lite light* leucht* hvac duct* site topo* tree* plant plants retaining tile* \
    tiling fliese* wallpaper finish* fnsh defpoints legend* plankopf* planrand* ttlb title* \
    cartouche* viewport* 轴* 標題*";
const REMARK: &str = "dim dims dimension* bemass* *bemassung* masslin* cote cotes cotation* cota \
    cotas quot* maat* anno* text texts texte* texto* testo testi tekst* txt iden tag tags label* \
    note notes nota notas *beschrift* *stempel* *标注* *文字* *寸法* размер*";
const HATCH: &str = "hatch* patt pattern* *schraff* hachur* trama* sombread* retin* arcer* fill* \
    poche *填充*";
const WALL: &str = "*wall* partition* masonry brickwork blockwork *wand *waende* *wande wanden \
    *wanden *mauer* mur murs muro muros muri muratur* *muur *muren cloison* voile voiles pared* \
    tabiq* paret* tramezz* alvenaria* *vaegg* *vagg* *vegg* *vaeg *seina* seinat scian* sten* \
    stena zid* zdi zdivo duvar* fal falak peret* *стен* перегород* τοιχ* *墙* *牆* *壁* *벽* cols \
    column* pillar* *stuetze* saeule* poteau* pilar* pilastr* kolom* *柱*";
const DOOR: &str = "*door* *tuer *tuere *tueren *turen tur porte portes puerta* porta portas \
    porti *deur *deuren *doer *doerer *doere *doerr* *dorr* dor dorer dore ovi ovet drzwi dvere dyer kapi* ajto* \
    usi *двер* πορτ* *门* *門* *扉* ドア* 문";
const WINDOW: &str = "*window* win wind glaz* glass curtain* *fenster* *verglas* fenetre* vitr* \
    ventan* finestr* janela* raam ramen *vindu* foenster* fonster* ikkuna* okna okno pencere* \
    ablak* окн* *窗* *窓* 창*";
const OPENING: &str = "opening* opng *oeffnung* ouverture* menuiserie* carpinteria* abertura* \
    hueco* vano vanos vaos infiss* serrament* esquadria* kozijn* проем* *建具*";
const HEADER: &str = "header* head lintel* sturz* linteau* dintel* architrav*";
const RAILING: &str = "railing* rail rails hral handrail* guard* balustr* parapet* balcon* \
    balkon* balkong* *gelaender* *gelander* bruestung* garde* barand* ringhier* hekwerk* \
    rekkverk* raecke* *栏杆* *阳台*";
const STAIR: &str = "*stair* strs steps *treppe* escalier* escaler* escada* scala scale trap \
    trappen trapp* schody portaat лестн* *楼梯* *階段*";
const RAMP: &str = "ramp ramps rampe* rampa* *坡道*";
const SANITARY: &str = "*sanit* sanr pfix plumb* plbg bath* toilet* wc сантех* *洁具* *衛生*";
const FIXTURE: &str = "furn* fixt* eqpm equip* case casework cabinet* millwork joinery applianc* \
    kitchen* counter* *moebel* *mobel* moebl* *einricht* *ausstatt* einbau* *kueche* mobil* \
    meubl* meubel* mueble* cuisine* cocina* cucin* cozinha* keuken* arred* inredning* inventar* \
    meble мебел* *家具*";
const ROOM: &str = "room* space* area areas raum* raeume *raumpoly* ngf nrf anf piece pieces \
    local* locaux habitacion* recinto* estancia* ambient* stanz* ruimte* rum rom huone* помещ* *房间*";
const GROSS: &str = "gross* gros brutto* bgf agf gf gfa zone* accs";

/// The first row that matches wins.
const ROLES: [(Role, &str); 10] = [
    (Role::Header, HEADER),
    (Role::Opening, OPENING),
    (Role::Railing, RAILING),
    (Role::Stair, STAIR),
    (Role::Ramp, RAMP),
    (Role::Sanitary, SANITARY),
    (Role::Fixture, FIXTURE),
    (Role::Wall, WALL),
    (Role::Elsewhere, GROSS),
    (Role::Outline, ROOM),
];

/// The words of a name.
pub(crate) struct Words(Vec<String>);

impl Words {
    /// Of a layer or a block, less the name of the file that it was bound in from.
    pub(crate) fn of_name(name: &str) -> Self {
        Self::new(own_name(name))
    }

    pub(crate) fn new(text: &str) -> Self {
        let mut words = plan_import::text::words(text);
        words.retain(|it| !it.starts_with("outdoor") && it != "indoor");
        Self(words)
    }

    /// Whether one of them is in a table.
    pub(crate) fn have(&self, table: &str) -> bool {
        table.split_ascii_whitespace().any(|pattern| {
            let (is_end, stem) =
                pattern.strip_prefix('*').map_or((false, pattern), |it| (true, it));
            let (is_start, stem) = stem.strip_suffix('*').map_or((false, stem), |it| (true, it));
            self.0.iter().filter(|word| word.len() >= stem.len()).any(|word| {
                match (is_start, is_end) {
                    (true, true) => word.contains(stem),
                    (true, false) => word.starts_with(stem),
                    (false, true) => word.ends_with(stem),
                    (false, false) => word == stem,
                }
            })
        })
    }

    pub(crate) fn speak_of_rooms(&self) -> bool {
        self.have(ROOM) || self.have("name names nombre* nom noms")
    }

    pub(super) fn role(&self) -> Role {
        let role = match (self.have(DOOR), self.have(WINDOW)) {
            (true, true) => Role::Opening,
            (true, false) => Role::Door,
            (false, true) => Role::Window,
            _ => ROLES.iter().find(|row| self.have(row.1)).map_or(Role::Unknown, |row| row.0),
        };
        match role {
            _ if self.have(ELSEWHERE) => Role::Elsewhere,
            _ if self.have(REMARK) => Role::Remark,
            // A wall is a wall, whatever room or stair it is named for.
            Role::Wall | Role::Stair | Role::Sanitary if self.have(WALL) => {
                if self.have(HATCH) {
                    Role::WallFill
                } else {
                    Role::Wall
                }
            }
            _ if self.have(HATCH) => Role::Remark,
            role => role,
        }
    }
}

/// `plan$0$A-WALL` and `plan|A-WALL` are `A-WALL` of another file.
pub(crate) fn own_name(name: &str) -> &str {
    name.rsplit(['$', '|']).find(|it| !it.is_empty()).unwrap_or(name)
}

/// Whether a text is a pattern in which each `*` stands for any text.
pub(super) fn matches(pattern: &str, text: &str) -> bool {
    let Some((head, rest)) = pattern.split_once('*') else { return pattern == text };
    let (middle, tail) = rest.rsplit_once('*').unwrap_or(("", rest));
    let between = text.strip_prefix(head).and_then(|it| it.strip_suffix(tail));
    let after = |text, part| str::split_once(text, part).map(|halves| halves.1);
    between.is_some_and(|text| middle.split('*').try_fold(text, after).is_some())
}

#[cfg(test)]
mod tests {
    use super::{Role, Words, matches};

    #[test]
    fn names_tell_roles() {
        for (role, names) in [
            (Role::Wall, "A-WALL,Wände,AW_Aussenwand,MURS,muratura,墙,Väggar,Ściany,стены,S-COLS"),
            (Role::Wall, "roof plan$0$A-WALL,ExtWalls,Treppenhaus-Wand"),
            (Role::WallFill, "A-WALL-PATT,Schraffur Mauerwerk"),
            (Role::Door, "A-DOOR,Innentüren,PUERTAS,Dörrar,Dører,Porte,wall doors"),
            (Role::Window, "A-GLAZ,Fenêtres,Curtain wall,Vinduer"),
            (Role::Opening, "doors and windows,Menuiseries"),
            (Role::Fixture, "A-FURN,Wall cabinets,Möblierung,Outdoor furniture"),
            (Role::Outline, "A-AREA,Rooms,Raumpolygone"),
            (Role::Remark, "A-WALL-DIMS,A-DOOR-IDEN,Raumstempel,Hatch"),
            (Role::Elsewhere, "A-WALL-DEMO,Foundation walls,E-LITE-FIXT,Gross area"),
            (Role::Unknown, "0,Layer 7,texture,Nature,Export"),
        ] {
            for name in names.split(',') {
                assert_eq!(Words::of_name(name).role(), role, "{name}");
            }
        }
    }

    #[test]
    fn stars_stand_for_any_text() {
        for (pattern, text, is_match) in [
            ("wall", "walls", false),
            ("wall*", "wall", true),
            ("*a*b*", "xaxbx", true),
            ("*b*a*", "xaxbx", false),
            ("ab*ba", "aba", false),
            ("*", "", true),
        ] {
            assert_eq!(matches(pattern, text), is_match, "{pattern} {text}");
        }
    }
}
