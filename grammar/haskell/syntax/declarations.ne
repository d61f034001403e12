# Declarations. The same ones are read in every block, and those that do not belong there are refused later.
@lexer tokens

top -> declaration {% id %} | import {% id %} | typeDeclaration {% id %} | classOrInstance {% id %}

declarationBlock -> %open declarations %close {% block %}
declarations -> inBlock {% one %} | declarations ";" inBlock {% more %}
inBlock -> null {% none %} | declaration {% id %}

declaration ->
    chain rightSide            {% (d) => ({ kind: 'equation', left: d[0], right: d[1], span: between(d[0], d[1]) }) %}
  | annotated rightSide        {% (d) => at(d, { kind: 'equation', left: d[0], right: d[1] }) %}
  | annotated                  {% (d) => at(d, { kind: 'signature', names: [d[0].inner], type: d[0].type }) %}
  | variable "," variables "::" type
      {% (d) => at(d, { kind: 'signature', names: [d[0], ...toArray(d[2])], type: d[4] }) %}
  | fixity %integer:? operators
      {% (d) => at([d[0], d[2].last], { kind: 'fixity', keyword: d[0].text, level: d[1], names: toArray(d[2]) }) %}

variables -> variable {% one %} | variables "," variable {% more %}
operators -> operator {% one %} | operators "," operator {% more %}
fixity -> "infix" {% id %} | "infixl" {% id %} | "infixr" {% id %}

rightSide -> bodies {% id %} | bodies "where" declarationBlock {% (d) => at(d, { ...d[0], where: d[2].items }) %}
bodies ->
    "=" expression    {% (d) => ({ body: d[1], guarded: null, where: [], span: between(d[0], d[1]) }) %}
  | guardedBodies     {% id %}
guardedBodies ->
    guarded                  {% (d) => at(d, { body: null, guarded: one(d), where: [] }) %}
  | guardedBodies guarded    {% (d) => at(d, { ...d[0], guarded: more([d[0].guarded, d[1]]) }) %}
guarded -> "|" qualifiers "=" expression    {% (d) => at(d, { guards: toArray(d[1]), body: d[3] }) %}

# Types

typeDeclaration ->
    data                     {% id %}
  | synonymOrFamily          {% id %}
  | "type" "role"            {% refuse('role annotations') %}
  | "foreign"                {% refuse('foreign declarations') %}
  | "default"                {% refuse('default declarations') %}

synonymOrFamily ->
    "type" type "=" kindedType               {% (d) => at(d, { kind: 'synonym', head: d[1], body: d[3] }) %}
  | "type" "instance" type "=" kindedType    {% (d) => at(d, { kind: 'typeInstance', head: d[2], body: d[4] }) %}
  | "type" type kind:?                       {% (d) => at(d, { kind: 'kindSignature', head: d[1], annotation: d[2] }) %}
  | family                                   {% id %}
  | family "where" equationBlock             {% (d) => at(d, { ...d[0], equations: d[2].items }) %}
  | family "="               {% refuse('injective type families') %}

family -> "type" "family" type kind:?    {% (d) => at(d, { kind: 'family', head: d[2], annotation: d[3] }) %}
kind -> "::" type {% second %}

equationBlock -> %open equations %close {% block %}
equations -> equation {% one %} | equations ";" equation {% more %}
equation -> null {% none %} | type "=" kindedType {% (d) => at(d, { kind: 'typeInstance', head: d[0], body: d[2] }) %}

data ->
    dataBody         {% id %}
  | data deriving    {% (d) => at(d, { ...d[0], deriving: [...d[0].deriving, d[1]] }) %}
  | data deriving "via"    {% refuse('deriving via') %}

dataBody ->
    dataHead                     {% id %}
  | dataHead "=" constructors    {% (d) => at([d[0], d[2].last], { ...d[0], constructors: d[2] }) %}
  | dataHead "where" gadtBlock   {% (d) => at(d, { ...d[0], signatures: d[2].items }) %}

dataHead -> dataKeyword dataRole:? type kind:? {% (d) => at(d, {
  kind: 'data', keyword: d[0].text, role: d[1]?.text, head: d[2], annotation: d[3],
  constructors: null, signatures: [], deriving: [],
}) %}

dataRole -> "family" {% id %} | "instance" {% id %}
dataKeyword -> "data" {% id %} | "newtype" {% id %}
constructors -> type {% one %} | constructors "|" type {% more %}

gadtBlock -> %open gadtSignatures %close {% block %}
gadtSignatures -> gadtSignature {% one %} | gadtSignatures ";" gadtSignature {% more %}
gadtSignature ->
    null                          {% none %}
  | constructorNames "::" type    {% (d) => at([d[0].last, d[2]], { names: toArray(d[0]), type: d[2] }) %}
constructorNames -> constructorName {% one %} | constructorNames "," constructorName {% more %}

deriving -> derivingKeyword typeAtom {% second %}
derivingKeyword ->
    "deriving" {% id %} | "deriving" "stock" {% id %} | "deriving" "newtype" {% id %}
  | "deriving" "anyclass"    {% refuse('deriving anyclass') %}
  | "deriving" "via"         {% refuse('deriving via') %}

# Classes

classOrInstance ->
    "class" type classBody:?       {% (d) => at(d, { kind: 'class', head: d[1], body: d[2]?.items ?? [] }) %}
  | "instance" type classBody:?    {% (d) => at(d, { kind: 'instance', head: d[1], body: d[2]?.items ?? [] }) %}
  | derivingKeyword "instance" type    {% (d) => at(d, { kind: 'instance', head: d[2], body: [] }) %}
  | "class" type "|"               {% refuse('functional dependencies') %}

classBody -> "where" %open classItems %close    {% (d) => block(d.slice(1)) %}
classItems -> classItem {% one %} | classItems ";" classItem {% more %}
classItem ->
    inBlock {% id %} | synonymOrFamily {% id %}
  | data           {% id %}
  | "default"      {% refuse('default signatures') %}
