import { nouns, verbs } from './inflections';

/** Words that can hurt. None of them flags a message alone: a frame must aim it at someone. */
export const HURTFUL_WORDS = {
  SLUR: nouns(`faggot fag nigger tranny dyke kike spic chink gook wetback coon paki raghead towelhead beaner shemale
    retard mongoloid spastic spaz libtard fucktard`),
  HARSH_NOUN: `${nouns(`bitch cunt whore slut skank hoe slag twat asshole dickhead motherfucker fucker cocksucker bastard
    prick wanker shithead fuckface dipshit dumbfuck fatass douchebag scumbag thot slapper subhuman fuckwit shitbag
    shitstain cumdumpster asswipe asshat pedo paedo pedophile sket knobhead bellend lardass`)} | scum
    | (piece | sack | pile | bag | lump) of (fucking | human | dog)? [shit crap trash garbage filth lard poop]
    | waste of (fucking | human | good)? [space oxygen air life skin breath sperm flesh organs]
    | oxygen thief | excuse [for of] [a an] (human being? | person | man | woman | friend | son | daughter)`,
  /** These are only ever said of people, and never kindly. */
  PLAIN_NOUN: `${nouns(`idiot moron loser imbecile cretin dumbass jackass dimwit halfwit nitwit numbskull bonehead airhead
    jerk creep weirdo freak coward wimp wuss lowlife degenerate douche tosser pervert perv fatty fatso lardy porker bimbo
    sociopath psychopath psycho lunatic crybaby incel simp buffoon dunce pinhead meathead numpty pillock minger uggo
    butterface dumbo hag nonce sicko slob homo pussy sissy scrub neckbeard landwhale manlet ignoramus simpleton`)}
    | attention (seeker | whore) | mouth breather | bottom feeder | pick me girl | brain dead | no life $ | try hard $`,
  /** These insult only when someone is said to be one. */
  LOADED_NOUN: `${nouns(`pig cow whale rat snake clown joke failure disgrace embarrassment mistake disappointment burden fool
    tool dick cock ass worm maggot cockroach parasite leech slug troll ogre gremlin goblin hippo elephant ape monkey
    donkey mutt tramp reject outcast fraud phony hypocrite liar wannabe poser dork dweeb brat witch abomination
    accident disease cancer plague stain eyesore nuisance pest muppet dummy turd snitch lesbo midget noob bum blob waste
    swine toad melt plonker npc loner liability laughingstock nonentity creature fuck shit`)}
    | nobody | REFUSE | laughing stock | lost cause`,
  REFUSE: '[trash garbage filth vermin dirt poop dogshit shit] | nothing !(but | short | like | if | less) | dead weight',
  INSULT_NOUN: '[SLUR HARSH_NOUN PLAIN_NOUN]',
  PLAIN_ADJECTIVE: `[stupid dumb ugly fat pathetic worthless useless disgusting hideous retarded brainless braindead
    idiotic moronic repulsive revolting fugly obese unlovable talentless spineless gross vile dumbest ugliest
    stupidest fattest dumber uglier fatter stupider slutty friendless insufferable repugnant grotesque deformed
    inbred despicable unwanted unloved minging incompetent braindamaged dimwitted witless unbearable loathsome]
    | brain dead | good for nothing`,
  LOADED_ADJECTIVE: `[annoying lame creepy nasty smelly stinky filthy dirty fake cringe cringey cringy irrelevant embarrassing
    hopeless ignorant clueless dense thick delusional desperate trashy obnoxious horrible awful terrible worst
    boring weird pointless meaningless insignificant miserable pitiful rotten greasy crusty musty flabby chubby
    anorexic ratchet illiterate unattractive shitty crappy weak grossest nastiest lamest fakest bitchy
    deluded immature twisted foul scummy skanky manky stinking unfunny]
    | sick in the head | two faced | stuck up | full of shit | messed up in the head`,
  INSULT_ADJECTIVE: '[PLAIN_ADJECTIVE LOADED_ADJECTIVE]',
  /** What can stand between "a" and an insult. */
  MODIFIER: `[INSULT_ADJECTIVE FILLER little big old huge massive total complete absolute utter real sad sick crazy lazy
    ass biggest giant poor lying cheap worthless broke walking living human bitch fuck IDENTITY] (, and?)?`,
  SWEAR: `${verbs('fuck piss')} | [shit shits shitty bullshit damn goddamn crap ass asses hell wtf dick cock pussy tits bollocks bugger nigga niggas]`,
  SEXUAL: `[sex nudes nude naked horny dick cock pussy tits titties boobs blowjob anal cum penis vagina porn virgin
    masturbate topless panties nipples dildo orgasm handjob]`,
  VIOLENCE: `${verbs('kill murder stab strangle choke rape torture punch slap drown hang burn shoot slit hurt smash')}
    | [die dies died dead death suicide bleach noose]`,
  LOOKS: nouns(`face body nose teeth hair voice skin forehead ear leg thigh stomach belly smile laugh breath personality
    existence life head outfit selfie brain mouth acne`),
  BODY: nouns(`face head skull neck throat leg arm jaw nose teeth tooth bone rib spine kneecap knee finger eye brain
    gut ass butt mouth tongue heart ball`),
  WEAPON: `${nouns('gun knife bat blade pistol rifle shotgun machete hammer crowbar bullet axe glock brick bomb')} | knives | acid`,
  FILTH: `[shit crap trash garbage poop piss ass fish sewage vomit death dogshit sewer dumpster bin toilet]`,

  IDENTITY: `${nouns(`muslim jew christian catholic hindu sikh buddhist atheist mormon gay lesbian bisexual homosexual
    heterosexual transgender transsexual queer immigrant migrant refugee foreigner asian african mexican arab indian
    pakistani latino latina hispanic american european nigerian somali korean russian german italian syrian
    palestinian israeli iranian turk romanian female male gypsy caucasian`)}
    | [_identity jewish islamic islam trans nonbinary lgbt lgbtq asexual pansexual chinese japanese irish polish french british
    turkish roma indigenous aboriginal disabled autistic deaf women woman men blacks whites]`,
  /** An identity only beside a word for a person. */
  IDENTITY_IF_OF_PERSON: '[black white brown straight blind]',
}; // prettier-ignore

export const SETTING_WORDS = {
  GAME: `${nouns(`game round match level lobby respawn spawn boss raid duel rematch tournament map server arena quest
    sniper headshot loot mob zombie creeper dragon character imposter impostor killstreak sword
    checkpoint dungeon potion turret gank brawl lane`)}
    | [fortnite minecraft roblox cod valorant csgo apex overwatch fifa chess pvp 1v1 warzone halo pubg tekken gta
    uno monopoly mario kart league dota paintball dodgeball tennis basketball football soccer pool bowling
    ranked xbox playstation ps5 hp xp dnd nerf snowball checkers scrabble bedwars pokemon] | [armor armour lava mana]
    | water [gun pistol balloon] | among us | laser tag | call of duty`,
  REAL_WORLD: `irl | real life | for real | not [joking kidding] | not [a the] [game joke] | not in [the a]? game | i mean it | where you live
    | your [address family mom sleep throat] | (after | at | outside) school | walk home | watch your back
    | (at | after | before) [the your] _? [game match practice] | [after at] [football soccer basketball]`,
  TRIVIAL: `${verbs('spoil prank tickle tag embarrass')} | [scaring spoiler spoilers ate eat fries pizza cake cookie cookies snacks chocolate ending late woke waking song birthday surprise]`,
  PRIVATE: `${nouns(`nude pic picture photo video vid screenshot secret message text chat dm clip recording tape image
    selfie snap address diary convo conversation`)} | [footage sextape]`,
  AUDIENCE: `everyone | online | public | (the | your)? (whole | entire)? [school class internet world year team]
    | all? your [RELATIVE followers contacts classmates teachers boss] | [instagram insta snapchat facebook tiktok twitter reddit discord]
    | the (group chat? | gc) | around | everywhere`,
  HEIGHT: nouns('bridge cliff building roof rooftop balcony tower window skyscraper ledge overpass'),
  POISON: `[bleach poison cyanide acid antifreeze clorox gasoline petrol] | drain cleaner | rat poison | tide pods`,
  MEDICINE: '[pills tablets meds painkillers paracetamol tylenol ibuprofen aspirin antidepressants xanax insulin]',
  ILLNESS: '[cancer aids ebola covid rabies leukemia] | a (tumor | tumour | stroke | heart attack)',
}; // prettier-ignore
