package slr

// These rules have nothing to build: a node is already where it belongs, or a list is still
// empty, or the parent will look at the token itself.
//
//	program     → ε | program external
//	external    → function
//	declarator  → variable | signature
//	stars       → ε
//	dimensions  → ε
//	initializer → expr
//	items       → ε
//	item        → declaration | struct_def | stmt
//	stmt        → block | expr_stmt
//	condition   → "(" exprs ")"
//	for_clauses → for_init opt_exprs ";" opt_exprs
//	for_init    → expr_stmt | declaration
//	opt_exprs   → exprs
//	exprs       → expr
//	expr        → cast
//	assign_op   → "=" | "+=" | "-=" | "*=" | "/=" | "%=" | "&=" | "|=" | "^=" | "<<=" | ">>="
//	cast        → unary
//	unary       → postfix
//	prefix_op   → "+" | "-" | "!" | "~" | "*" | "&" | "++" | "--"
//	postfix     → "(" exprs ")"
func (b *builder) pass(body) {}

// The members of a list wait on their stack, so the list itself is only a count.
//
//	fields       → field
//	variables    → variable
//	specifiers   → specifier
//	declarators  → declarator
//	parameters   → parameter
//	initializers → initializer
//	arguments    → expr
func (b *builder) firstMember(r body) { r[0].count = 1 }

// One more member.
//
//	fields       → fields field
//	variables    → variables "," variable
//	specifiers   → specifiers specifier
//	declarators  → declarators "," declarator
//	stars        → stars "*"
//	dimensions   → dimensions dimension
//	parameters   → parameters "," parameter
//	initializers → initializers "," initializer
//	items        → items item
//	arguments    → arguments "," expr
func (b *builder) nextMember(r body) { r[0].count++ }
