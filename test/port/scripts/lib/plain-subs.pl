# It names no package.
sub home { __PACKAGE__ }
1;
