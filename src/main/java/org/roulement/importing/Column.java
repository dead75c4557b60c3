package org.roulement.importing;

import java.util.regex.Pattern;

/** The columns that lists have, by their headings in French and English. */
public enum Column {
    FIRST_NAME("prenoms?|first ?name|given name|forename"),
    NAME(
            "(nom|noms|name|full name|surname|last ?name|family name)( (et |and )?(prenom|first name)| de famille| de l agent| complet)?|prenom (et )?nom|agents?|persons?|personnes?|people|personnel|staff|salarie( e)?|employee|who|qui"),
    ID("id|identifiant|matricule|staff number"),
    STAFF_NUMBER("((n|no|numero) (de )?)?matricule|(staff|employee|payroll) (number|no)"),
    JOB("job( title)?|emploi|profession"),
    /** A job that is a skill too. */
    GRADE("grades?|fonctions?|metier|roles?"),
    PHONE("((n|no|numero) (de )?)?(tel|telephone|portable)|(tele)?phone( number| no)?|mobile"),
    FIRST_DAY("(date (d )?)?(entree|arrivee|embauche)|first day|premier jour|hire date|joined"),
    PART(
            "(demi|1 2) (journee|jour)e?s?|half( ?days?)?|part( of (the )?day)?|matin (ou )?apres midi|am (or )?pm|periode|moment|horaires?|heures|times?|hours"),
    /** A second such column, which is about the last day. */
    LAST_PART(PART.headings.pattern()),
    FRACTION("(quotite|fraction|fte|etp|taux|temps( de travail| partiel)?|part time|pourcentage|percent)( %)?|%"),
    SKILLS("competences?|skills?|qualifications?|grades?|fonctions?|metier|roles?"),
    CYCLE("cycle|roulement|rotation"),
    LINE("ligne|line"),
    SHIFTS("horaires?|shifts?"),
    FROM(
            "(date (de |d )?)?(debut|entree|arrivee)|a (partir|compter) du|date d effet|effective( date| from)?|since|depuis( le)?|du|from|start( date)?|first day|premier jour|date|jour|day"),
    TO("(date (de )?)?(fin|sortie|depart)|au|jusqu au|to|until|end( date)?|last day|dernier jour"),
    CODE("code|motif|type( de conge| d absence)?|nature|absence|conge|reason|kind|leave( type)?"),
    STATUS("statut|etat|status|decision"),
    TASK("taches?|tasks?|actes?|activites?|activity"),
    DATE("date|jour|day"),
    START("(heure (de )?)?debut|de|start( time)?|from"),
    END("(heure (de )?)?fin|a|end( time)?|to"),
    TRADE("corps( de metier)?|trade"),
    PROJECT("projets?|etudes?|projects?|study");

    private final Pattern headings;

    Column(String headings) {
        this.headings = Pattern.compile(headings);
    }

    boolean heads(Cell cell) {
        return cell.text().length() < 40 && headings.matcher(cell.plain()).matches();
    }
}
