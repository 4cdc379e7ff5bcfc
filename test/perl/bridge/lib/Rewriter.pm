package Rewriter;
use Filter::Simple sub { s/a/b/g };
1;
