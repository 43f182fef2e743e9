//! Rule packs: requirements drawn from accessibility standards.
