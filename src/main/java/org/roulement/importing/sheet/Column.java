package org.roulement.importing.sheet;

import java.util.regex.Pattern;

/** The columns that lists have, by their headings in French, English, German, Spanish, Italian and Dutch. */
public enum Column {
    FIRST_NAME("prenoms?|first ?name|given name|forename|vorname|voornaam|nombre|nome"),
    NAME(
            "(nom|noms|name|full name|surname|last ?name|family name)( (et |and )?(prenom|first name)| de famille| de l agent| complet)?|prenom (et )?nom|agents?|persons?|personnes?|people|personnel|staff|salarie( e)?|employee|who|qui|(staff|employee|nurse|doctor|worker) ?(names?|members?)|names|employees|employe( e)?s?|salaries|collaborateurs?|team members?|members?|workers?|assigned( to)?|(nach|familien)?namen?|mitarbeiter( ?in(nen)?)?|mitarbeitende|nombres?( y apellidos| completo)?|apellidos?( y nombre)?|emplead[oa]s?|trabajador(a|es)?|persona|personal|nome( e cognome)?|cognome( e nome| nome)?|nominativo|dipendent[ei]|operator[ei]|addett[oi]|(achter)?naam|medewerkers?|werknemers?"),
    ID("id|identifiant|matricule|staff number|(staff|employee|emp) ?id"),
    STAFF_NUMBER(
            "((n|no|numero) (de )?)?matricule|(staff|employee|payroll) (number|no)|personal ?(nummer|nr)|matricola|(n|no|numero) (de )?empleado|personeels ?(nummer|nr)"),
    JOB("job( title)?|emploi|profession|beruf|puesto|profesion|mansione|professione|beroep"),
    /** A job that is a skill too. */
    GRADE("grades?|fonctions?|metier|roles?|funktion|categoria|qualifica|ruolo|functie"),
    PHONE(
            "((n|no|numero) (de )?)?(tel|telephone|portable)|(tele)?phone( number| no)?|mobile|telefon(nummer)?|handy|telefono|movil|celular|cellulare|telefoon(nummer)?|mobiel"),
    FIRST_DAY(
            "(date (d )?)?(entree|arrivee|embauche)|first day|premier jour|hire date|joined|eintritt(sdatum)?|fecha de (alta|ingreso)|(data (di )?)?assunzione|(datum )?in dienst"),
    PART(
            "(demi|1 2) (journee|jour)e?s?|half( ?days?)?|part( of (the )?day)?|matin (ou )?apres midi|am (or )?pm|periode|moment|horaires?|heures|times?|hours"),
    /** A second such column, which is about the last day. */
    LAST_PART(PART.headings.pattern()),
    FRACTION(
            "(quotite|fraction|fte|etp|taux|temps( de travail| partiel)?|part time|pourcentage|percent|stellenanteil|beschaftigungsgrad|pensum|jornada|porcentaje|percentuale|deeltijd(factor)?)( %)?|%"),
    SKILLS(
            "competences?|skills?|qualifications?|grades?|fonctions?|metier|roles?|qualifikation(en)?|competencias?|competenze|vaardigheden"),
    CYCLE("cycle|roulement|rotation|zyklus|ciclo|cyclus"),
    LINE("ligne|line|zeile|linea|riga|regel"),
    SHIFTS("horaires?|shifts?|schicht(en)?|turnos?|turni|diensten"),
    FROM(
            "(date (de |d )?)?(debut|entree|arrivee)|a (partir|compter) du|date d effet|effective( date| from)?|since|depuis( le)?|du|from|start( date)?|first day|premier jour|date|jour|day|von|ab|beginn|datum|desde|(fecha (de )?)?inicio|fecha|dal|(data (di )?)?inizio|data|van(af)?|(begin|start)datum"),
    TO(
            "(date (de )?)?(fin|sortie|depart)|au|jusqu au|to|until|end( date)?|last day|dernier jour|bis|ende|hasta|al|(data (di )?)?fine|fecha (de )?fin|tot( en met)?|t m|einddatum"),
    CODE(
            "code|motif|type( de conge| d absence)?|nature|absence|conge|reason|kind|leave( type)?|grund|art|abwesenheit|motivo|tipo|ausencia|causale|assenza|reden|soort|codigo|codice"),
    STATUS("statut|etat|status|decision|estado|stato"),
    TASK("taches?|tasks?|actes?|activites?|activity"),
    DATE("date|jour|day|datum|tag|fecha|dia|data|giorno|dag"),
    START(
            "(heure (de )?)?debut|de|start( time)?|from|(shift|time) (start|in)|starts|begin(n|tijd)?|in|von|anfang|(hora (de )?)?(inicio|entrada)|desde|(ora (di )?)?(inizio|entrata)|dalle|van|starttijd|startzeit|arrivee|on|od|fra"),
    END(
            "(heure (de )?)?fin|a|end( time)?|to|(shift|time) (end|out)|ends|(finish|stop)( time)?|out|bis|ende|endzeit|hora (de )?(fin|salida)|salida|hasta|(ora (di )?)?(fine|uscita)|alle|tot|eind(e|tijd)?|depart|off|do|til"),
    /** What someone works on a day. */
    DUTY(
            "(code |type (de )?)?(horaires?|poste|vacation|quart)|shifts?( ?(code|name|type|times?|timings?|hours))?|duty|code|times?|schicht(zeit|art)?|dienst(art|zeit)?|arbeitszeit|turnos?|horario|orario|codigo|codice|ploeg|werktijd(en)?"),
    /** What heads the rows of a table that has names in its cells. */
    POST(
            "(tipo di )?(servizio|servicio)|posts?|postes?|shifts?|duty|duties|schicht|dienst|turnos?|horaires?|locations?|locaties?|lieux?|sites?|stations?|salles?|rooms?|areas?|tasks?|taches?|puestos?"),

    /** What stands beside days, and is none of them. */
    ASIDE(
            "(notes?|comments?|commentaires?|remarks?|remarques?|observations?|infos?|bemerkung(en)?|notiz(en)?|kommentar|observaciones|notas?|annotazioni|opmerking(en)?|hours|hrs|h|heures|duree|duration|length|break|pause|stunden|std|dauer|horas|ore|uren|o t|overtime|solde|balance|saldo|weeks?|wk|semaine|sem|kw|woche|semana|settimana|weekday|day of (the )?week|wochentag|month|mois|monat|mes|mese|maand|events?|evenements?|(jours? )?feries?|(public|bank) holidays?|feiertage?|vacances scolaires|school holidays|e ?mail|no|n|nr|legende?|key)( (worked|travaillees|no|n|nr|number))?"),
    TRADE("corps( de metier)?|trade"),
    PROJECT("projets?|etudes?|projects?|study");

    private final Pattern headings;

    Column(String headings) {
        this.headings = Pattern.compile(headings);
    }

    public boolean heads(Cell cell) {
        int aside = this == NAME && cell.text().endsWith(")") ? cell.text().indexOf(" (") : -1;
        String text = aside > 0 ? cell.text().substring(0, aside) : cell.text();
        return text.length() < 40 && headings.matcher(Values.plain(text)).matches();
    }
}
