import { type Corpus, rows } from "./entry.js";

const TREE = "ann>bob, ann>cy, bob>di";
const NAMES = "Ann Lee>Bo Ko, Ann Lee>Cy Wu, Bo Ko>Di Ma";
const NUMBERS = "1>2, 1>3, 2>4, 2>5";
const MAILS = "ann@x.org>bob@x.org, ann@x.org>cy@x.org, bob@x.org>di@x.org";
const PEOPLE = /list of people.*`agents`/;
const GROUPS = /people.*groups/;
const withThird = (name: string, ...cells: (string | number)[]): string =>
  rows(`source,target,${name}`, `ann,bob,${cells[0]}`, `ann,cy,${cells[1]}`, `bob,di,${cells[2]}`);

export const ENDS: Corpus = {
  "staff and their managers": {
    ties: rows("EmpNo,Given,Family,ManagerNo", "1,Al,Berg,", "2,Bo,Holm,1", "3,Cy,Vik,1", "4,Di,Mori,2", "5,Ed,Ward,2"),
    means: "2>1, 3>1, 4>2, 5>2",
  },
  "staff with split names first": {
    ties: rows(
      "LastName,FirstName,EmployeeID,SupervisorID",
      "Berg,Al,1,NULL",
      "Holm,Bo,2,1",
      "Al,Cy,3,1",
      "Mori,Di,4,2",
      "Ward,Ed,5,2",
    ),
    means: "2>1, 3>1, 4>2, 5>2",
  },
  "members and their mentors": {
    ties: rows("Member,City,Mentor", "ann,Oslo,", "bob,Oslo,ann", "cy,Bern,ann", "di,Bern,bob"),
    means: "bob>ann, cy>ann, di>bob",
  },
  "staff under names of its own": {
    ties: rows("pnr,etunimi,sukunimi,esimies", "1,Al,Berg,", "2,Bo,Holm,1", "3,Cy,Vik,1", "4,Di,Mori,2", "5,Ed,Ward,2"),
    means: "2>1, 3>1, 4>2, 5>2",
    asks: true,
  },
  "a manager's address": {
    ties: rows(
      "First name,Last name,Work email,Manager email,Department",
      "Ann,Lee,ann@x.org,,Sales",
      "Bob,Ko,bob@x.org,ann@x.org,Sales",
      "Cy,Wu,cy@x.org,ann@x.org,IT",
      "Di,Ma,di@x.org,bob@x.org,IT",
    ),
    means: "bob@x.org>ann@x.org, cy@x.org>ann@x.org, di@x.org>bob@x.org",
  },
  "referrals with names and addresses": {
    ties: rows(
      "Advocate name,Advocate email,Friend name,Friend email,Date",
      "Ann,ann@x.org,Bob,bob@x.org,2026-01-02",
      "Ann,ann@x.org,Cy,cy@x.org,2026-01-03",
      "Bob,bob@x.org,Di,di@x.org,2026-01-09",
    ),
    means: MAILS,
  },
  "a known word among spaces": {
    ties: rows("Invited by,Name of the guest", "Ann Lee,Bo Ko", "Ann Lee,Cy Wu", "Bo Ko,Di Ma"),
    means: NAMES,
  },
  "from and to among spaces": {
    ties: rows("Sent from person;Sent to person", "Ann Lee;Bo Ko", "Ann Lee;Cy Wu", "Bo Ko;Di Ma"),
    means: NAMES,
  },
  "source and target among spaces and tabs": {
    ties: rows("The source name\tThe target name", "Ann Lee\tBo Ko", "Ann Lee\tCy Wu", "Bo Ko\tDi Ma"),
    means: NAMES,
  },
  "a question for a header": {
    ties: rows("Respondent,Whom do you trust most?", "ann,bob", "bob,cy", "cy,ann"),
    means: "ann>bob, bob>cy, cy>ann",
  },
  "an instruction for a header": {
    ties: rows("Please enter your name,Name one colleague you rely on", "ann,bob", "bob,cy", "cy,ann", "di,ann"),
    means: "ann>bob, bob>cy, cy>ann, di>ann",
  },
  "a question in another language": {
    ties: rows("Dein Name;Wen fragst du um Rat?", "ann;bob", "bob;cy", "cy;ann", "di;ann"),
    means: "ann>bob, bob>cy, cy>ann, di>ann",
  },
  "long names in another language": {
    ties: rows("Nom du salarié;Collègue le plus proche", "ann;bob", "bob;cy", "cy;ann", "di;ann"),
    means: "ann>bob, bob>cy, cy>ann, di>ann",
    asks: true,
  },
  "a message log": {
    ties: rows(
      "message_id,sent,author,reply_to_author,channel",
      "m1,2026-01-01,ann,bob,general",
      "m2,2026-01-02,ann,cy,general",
      "m3,2026-01-02,bob,di,random",
    ),
    means: TREE,
  },
  "numbered users and their friends": { ties: rows("user_id,friend_id", "1,2", "1,3", "2,4", "2,5"), means: NUMBERS },
  "followers with a row id": {
    ties: rows(
      "id,follower_id,followee_id,created_at",
      "1,1,2,2026-01-01",
      "2,1,3,2026-01-01",
      "3,2,4,2026-01-02",
      "4,2,5,2026-01-03",
    ),
    means: NUMBERS,
  },
  "source and target beside from and to": {
    ties: rows("from,to,source,target", "Oslo,Bern,ann,bob", "Bern,Oslo,ann,cy", "Rome,Bern,bob,di"),
    means: TREE,
  },
  "an end before its start": { ties: rows("end,start", "bob,ann", "cy,ann", "di,bob"), means: TREE },
  "a referee beside another person": {
    ties: rows("agent,referrer,referee", "Jo,ann,bob", "Kim,ann,cy", "Jo,bob,di"),
    means: TREE,
  },
  "a respondent with a number and a name": {
    ties: rows("id,student,friend 1,friend 2", "s-a,ann,bob,cy", "s-b,bob,di,"),
    means: TREE,
  },
  "payer and payee": { ties: rows("payer,payee", "ann,bob", "ann,cy", "bob,di"), means: TREE },
};

export const NO_TIES: Corpus = {
  "contacts with a surname that is a first name": {
    ties: rows(
      "Given Name,Family Name,Phone,Organization",
      "Taylor,Reed,555-0101,Acme",
      "Sam,Taylor,555-0102,Acme",
      "Lee,Chan,555-0103,Bolt",
      "Kim,Lee,555-0104,Bolt",
    ),
    isNo: PEOPLE,
  },
  "first and last names alone": {
    ties: rows("first,last", "Taylor,Reed", "Sam,Taylor", "Lee,Chan", "Ada,Moss", "Ivo,Kral"),
    isNo: PEOPLE,
  },
  "fname and lname": {
    ties: rows(
      "fname,lname,email",
      "Taylor,Reed,t@x.org",
      "Sam,Taylor,s@x.org",
      "Lee,Chan,l@x.org",
      "Ada,Moss,a@x.org",
    ),
    isNo: PEOPLE,
  },
  "a mailing list": {
    ties: rows(
      "Email Address,First Name,Last Name,MEMBER_RATING,OPTIN_TIME",
      "t@x.org,Taylor,Reed,2,2026-01-01 10:00:00",
      "s@x.org,Sam,Taylor,3,2026-01-02 10:00:00",
      "l@x.org,Lee,Chan,2,2026-01-03 10:00:00",
    ),
    isNo: PEOPLE,
  },
  "contacts in French": {
    ties: rows("Prénom;Nom;Ville", "Martin;Roux;Lyon", "Léa;Martin;Nice", "Paul;Petit;Lyon", "Zoé;Blanc;Metz"),
    isNo: PEOPLE,
  },
  "contacts in Spanish": {
    ties: rows("Nombre,Apellidos,Correo", "Martín,Ruiz,m@x.org", "Ana,Martín,a@x.org", "Luz,Vega,l@x.org"),
    isNo: PEOPLE,
  },
  "home and work towns": {
    ties: rows(
      "Name,Home city,Work city",
      "Ann Lee,Oslo,Bern",
      "Bo Ko,Bern,Oslo",
      "Cy Wu,Rome,Bern",
      "Di Ma,Oslo,Rome",
    ),
    isNo: PEOPLE,
  },
  "two addresses of one person": {
    ties: rows("Name,E-mail 1,E-mail 2", "Ann Lee,ann@x.org,ann@y.org", "Bo Ko,bo@x.org,", "Cy Wu,cy@x.org,cy@y.org"),
    isNo: PEOPLE,
  },
  "two phones of one person": {
    ties: rows("Name,Phone1,Phone2", "Ann Lee,5550101,5550201", "Bo Ko,5550102,5550202", "Cy Wu,5550103,5550203"),
    isNo: PEOPLE,
  },
  "students and their classes": {
    ties: rows("student_id,class_id", "1,1", "2,1", "3,2", "4,2", "5,3", "1,3"),
    isNo: GROUPS,
  },
  "teams and their members": { ties: rows("team,member", "red,ann", "red,bob", "blue,cy", "blue,ann"), isNo: GROUPS },
  "users and their ratings of films": {
    ties: rows("userId,movieId,rating", "1,1,4", "1,3,4", "2,1,5", "3,2,3", "3,3,1"),
    isNo: GROUPS,
  },
  "customers and their companies": {
    ties: rows("customer_id,company_id", "1,2", "2,2", "3,1", "4,1", "5,3"),
    isNo: GROUPS,
  },
  "contacts and their accounts": {
    ties: rows("contact_id,account_id", "1,1", "2,1", "3,2", "4,2", "5,2", "6,3"),
    isNo: GROUPS,
  },
  "people and a group of unknown name": {
    ties: rows("person_id,parish_id", "1,1", "2,1", "3,2", "4,2", "5,2", "6,3"),
    isNo: GROUPS,
  },
  "authors and their papers": {
    ties: rows("author_id,paper_id", "1,2", "2,3", "3,2", "1,3", "4,1", "2,1"),
    isNo: GROUPS,
  },
  "guests and their events": {
    ties: rows("Email,Event", "a@x.org,Gala", "b@x.org,Gala", "a@x.org,Fair"),
    isNo: GROUPS,
  },
};

export const WEIGHTS: Corpus = {
  "a weight": { ties: withThird("Weight", 2, 3, 4), means: "ann>bob:2, ann>cy:3, bob>di:4" },
  "a count": { ties: withThird("count", 2, 3, 4), means: "ann>bob:2, ann>cy:3, bob>di:4" },
  "a year": { ties: withThird("year", 2020, 2019, 2024), means: TREE },
  "a name that holds time": {
    ties: withThird("intimacy", 2, 5, 3),
    means: "ann>bob:2, ann>cy:5, bob>di:3",
    asks: true,
  },
  "a name that holds date": { ties: withThird("updates", 2, 5, 3), means: "ann>bob:2, ann>cy:5, bob>di:3", asks: true },
  "a name that ends like an id": {
    ties: withThird("aid", 2, 5, 3),
    means: "ann>bob:2, ann>cy:5, bob>di:3",
    asks: true,
  },
  "days together": { ties: withThird("days_together", 2, 5, 3), means: "ann>bob:2, ann>cy:5, bob>di:3", asks: true },
  "an amount with a sign for who paid": { ties: withThird("Amount", -18, 60, -4.5), means: TREE, asks: true },
  "an amount in brackets": { ties: withThird("Amount", "(18.00)", "60.00", "4.50"), means: TREE, asks: true },
  "an amount with a currency": { ties: withThird("Value", "-€18.00", "+€60.00", "-€4.50"), means: TREE, asks: true },
  "a statement's gross": { ties: withThird("Gross", -18.25, 60.5, -4.5), means: TREE, asks: true },
  "what a referred customer spent": {
    ties: rows("customer,referrer,first_purchase", "ann,,120.50", "bob,ann,80.00", "cy,ann,45.99", "di,bob,300.00"),
    means: TREE,
    asks: true,
  },
  "a referred customer's value": {
    ties: rows("customer,invited_by,value", "ann,,120", "bob,ann,80", "cy,ann,45", "di,bob,300"),
    means: TREE,
    asks: true,
  },
  "a reward for each referral": {
    ties: rows("referrer,referee,amount", "ann,bob,10", "ann,cy,10", "bob,di,15"),
    means: TREE,
    asks: true,
  },
  "a basket under names of its own": {
    ties: rows("member,sponsor,basket", "bob,ann,80.10", "cy,ann,45.99", "di,bob,300.00"),
    means: TREE,
    asks: true,
  },
};

const SETTINGS = (...ids: string[]): string => ids.map((id) => `"{""ImportId"":""${id}""}"`).join();
const SMALL_PRINT = Array.from({ length: 40 }, (_, at) => `clause ${at} of the terms`).join("\n");

export const OTHER_ROWS: Corpus = {
  "a survey's questions and settings": {
    ties: rows(
      "Q1,Q3,Q4",
      "Name,Closest coworker,Next closest coworker",
      SETTINGS("QID1", "QID3", "QID4"),
      "Ann Lee,Bo Ko,Cy Wu",
      "Bo Ko,Di Ma,",
      "Cy Wu,Ann Lee,Bo Ko",
    ),
    means: `${NAMES}, Cy Wu>Ann Lee, Cy Wu>Bo Ko`,
  },
  "a survey's questions alone": {
    ties: rows(
      "Q1,Q2_1,Q2_2",
      "What is your name?,Whom do you ask? - 1,Whom do you ask? - 2",
      "Ann Lee,Bo Ko,Cy Wu",
      "Bo Ko,Di Ma,",
    ),
    means: NAMES,
  },
  "a survey of one question": {
    ties: rows(
      "Q1,Q2",
      "Your name,Your closest friend",
      SETTINGS("QID1", "QID2"),
      "Ann Lee,Bo Ko",
      "Ann Lee,Cy Wu",
      "Bo Ko,Di Ma",
    ),
    means: NAMES,
  },
  "a survey with dates and progress": {
    ties: rows(
      "StartDate,Progress,Duration (in seconds),ResponseId,Q1,Q2_1,Q2_2",
      "Start Date,Progress,Duration (in seconds),Response ID,Your name,Friends - 1,Friends - 2",
      SETTINGS("a", "b", "c", "d", "e", "f", "g"),
      "2026-01-01 10:00:00,100,64,R_1a,Ann Lee,Bo Ko,Cy Wu",
      "2026-01-01 11:00:00,100,81,R_2b,Bo Ko,Di Ma,",
    ),
    means: NAMES,
  },
  "a question that spans three columns": {
    ties: rows(
      "Respondent ID,Start Date,Your name,Whom do you ask for help?,,",
      ",,Open-Ended Response,Person 1,Person 2,Person 3",
      "1180001,05/01/2026 09:00:00 AM,Ann Lee,Bo Ko,Cy Wu,",
      "1180042,05/02/2026 09:00:00 AM,Bo Ko,Di Ma,Cy Wu,Ann Lee",
    ),
    means: `${NAMES}, Bo Ko>Cy Wu, Bo Ko>Ann Lee`,
  },
  "a question that spans columns, chosen by number": {
    ties: rows(
      "Respondent ID,Your name,Whom do you ask for help?,",
      ",Open-Ended Response,1st,2nd",
      "1180001,Ann Lee,Bo Ko,Cy Wu",
      "1180042,Bo Ko,Di Ma,",
    ),
    options: { sourceColumn: "2", targetColumn: "3,4" },
    means: NAMES,
  },
  "labels below the names": {
    ties: rows("from,to", "Who referred,Who was referred", "1,2", "1,3", "2,4", "2,5"),
    means: NUMBERS,
  },
  "a database's rule and count": {
    ties: rows(" source | target ", "--------+--------", " ann    | bob", " ann    | cy", " bob    | di", "(3 rows)"),
    means: TREE,
  },
  "a rule below the names": {
    ties: rows("source,target", "------,------", "ann,bob", "ann,cy", "bob,di", "", "(3 rows affected)"),
    means: TREE,
  },
  "a report's footer": {
    ties: rows(
      "Referrer,Referee",
      "ann,bob",
      "ann,cy",
      "bob,di",
      "",
      "",
      "Referrals by month",
      "Copyright (c) 2026 Acme, inc. All rights reserved.",
      "Generated By:  Jo Doe  1/2/2026 9:00 AM",
      "Acme",
    ),
    means: TREE,
  },
  "a footer of labels and details": {
    ties: rows("from,to", "1,2", "1,3", "2,4", "2,5", "", "Exported by,Jo Doe", "Exported on,2026-01-02"),
    means: NUMBERS,
  },
  "a footer with no gap": {
    ties: rows("from;to;weight", "ann;bob;1", "ann;cy;1", "bob;di;1", "End of report"),
    means: TREE,
  },
  "a count of records": {
    ties: rows("from,to,weight", "ann,bob,1", "ann,cy,1", "bob,di,1", "Grand Totals (3 records),,3"),
    means: TREE,
  },
  "a last row that is only set apart": {
    ties: rows("from,to", "Ann Lee,Bo Ko", "Ann Lee,Cy Wu", "", "Ed van der Berg,Flo 2"),
    means: "Ann Lee>Bo Ko, Ann Lee>Cy Wu, Ed van der Berg>Flo 2",
  },
  "a last customer with a long name and no referrer": {
    ties: rows("customer,referred_by", "ann,", "bob,ann", "cy,ann", "di,bob", "Maria de la Cruz Vega,"),
    means: `${TREE}, Maria de la Cruz Vega=0`,
  },
  "a last row that lacks its weight": {
    ties: rows("from,to,weight", "ann,bob,2", "ann,cy,3", "Di Ma,ed@x.org,"),
    means: "ann>bob:2, ann>cy:3, Di Ma>ed@x.org",
  },
  "rows that name nobody": {
    ties: rows(
      "Date,Type,Sender,Recipient,Note",
      "2026-01-01,Opening balance,,,",
      "2026-01-02,Payment,ann,bob,lunch",
      "2026-01-03,Fee,,,monthly",
      "2026-01-04,Payment,ann,cy,",
      "2026-01-05,Payment,bob,di,cab",
      "2026-01-31,Closing balance,,,",
    ),
    means: TREE,
  },
  "rows that name one end": {
    ties: rows(
      "Date,Type,From,To",
      "2026-01-02,Payment,ann,bob",
      "2026-01-03,Withdrawal,ann,",
      "2026-01-04,Payment,ann,cy",
      "2026-01-05,Payment,bob,di",
    ),
    means: TREE,
    asks: true,
  },
  "rows with NULL at both ends": {
    ties: rows("source,target", "ann,bob", "NULL,NULL", "ann,cy", "bob,di"),
    means: TREE,
  },
  "a long cell between semicolons": {
    ties: rows("Von;Nach;Text", `Ann Lee;Bo Ko;"${SMALL_PRINT}"`, "Ann Lee;Cy Wu;", "Bo Ko;Di Ma;kurz"),
    means: NAMES,
  },
  "a cell that is longer than the sample": {
    ties: rows(
      "From,To,Body",
      "Ann Lee,Bo Ko,hello",
      `Ann Lee,Cy Wu,"${`${SMALL_PRINT}\n`.repeat(8)}"`,
      "Bo Ko,Di Ma,",
    ),
    means: NAMES,
  },
  "a long cell above the header": {
    ties: rows(`"${SMALL_PRINT}"`, "From,To", "Ann Lee,Bo Ko", "Ann Lee,Cy Wu", "Bo Ko,Di Ma"),
    means: NAMES,
  },
};
