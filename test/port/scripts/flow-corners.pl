# What is easy to get wrong without a word.

# A key that was only read through exists.
{ my %h;
  my $x=$h{a}{b};
  print exists $h{a} ? 'y':'n', defined(length undef) ? 'd':'u'; }
print "\n";

# A method named in full.
{ package Pk;
  sub m { "m@_" } package main;
  my $n='Pk::m';
  print main->$n(1); }
print "\n";

# The context of a sub that gives one value.
{ sub c { wantarray ? 'l' : defined(wantarray) ? 's' : print 'v' } my $a=c;
  my ($b)=c;
  c;
  print $a,$b, scalar(c), "@{[c]}", c.'';
  my %h=(k=>c);
  print $h{k};
  sub d { c } my $e=d;
  print $e; }
print "\n";

# Stepping.
{ my ($a1,$b1)=('Az','zz');
  $a1++;
  $b1++;
  print $a1,$b1, join('', 'a'..'e', '08'..'11', 2.5..4.5);
  my $u;
  print $u++, $u;
  my $w;
  print $w--//'U'; }
print "\n";

# Whole numbers past 53 bits.
{ my $f;
  $f=sub { $_[0]<2 ? 1 : $_[0]*$f->($_[0]-1) };
  print $f->(20),' ',$f->(21);
  sub fib { my $n=shift;
  $n<2?$n:fib($n-1)+fib($n-2) } print fib(10);
  my $h=5381;
  $h=($h*33+ord)&0xFFFFFFFF for split //,'hello world';
  print " $h";
  my $s=12345;
  $s=($s*1103515245+12345)%2147483648 for 1..5;
  print " $s"; }
print "\n";

# Patterns, and the match that an eval sees.
{ my $s='a.b';
  my $p=qr/(\w)\.(?<n>\w)/i;
  print "$p";
  $s=~$p and print $1,$+{n};
  $s=~s/$p/$2$1/;
  print $s;
  my $t='x'x3;
  $t=~s/x/-/ for 1,2;
  print $t;
  $_='ab';
  s/(?<=a)|$/!/g;
  print;
  my $e='$1*2';
  $_='4';
  s/(\d)/$e/ee;
  print;
  print "a\n"=~/^a$/, 'A'=~/[[:upper:]]/, join '|','a1'=~/(a)(b)?(1)/;
  tr/a-c//r; }
print "\n";

# Making references.
{ use strict;
  my $t={};
  $t->{a}[2]{b}=1;
  print scalar @{$t->{a}};
  my $u;
  push @$u,1;
  print @$u;
  my $v;
  for (@$v) {} print ref $v;
  my $w;
  my @k=keys %$w;
  print ref $w;
  my $x={};
  if ($x->{p}{q}) {} print keys %$x;
  my @c=@{$t->{a}};
  $c[0]=5;
  print $t->{a}[0]//'U';
  my %d=%$t;
  delete $d{a};
  print keys %$t;
  my @o=([1],[2]);
  my @p=@o;
  $p[0][0]=9;
  $p[1]=0;
  print $o[0][0],$o[1][0];
  sub mod { my @z=@_;
  $z[0]=0;
  my $r=$_[1];
  @$r=(7) } mod(@c,) if 0;
  mod(1,\@c);
  print @c;
  my $rr=\@c;
  @c=(8);
  print @$rr;
  my @e=(\@c)x2;
  @c=();
  print scalar @{$e[1]}; }
print "\n";

# A condition on a group.
print join(",", map { /^(\{)?\w+(?(1)\})$/ ? 1 : 0 } qw(a {a} {a a})), "\n";

# The environment as variables.
BEGIN { $ENV{SHADE} = "dark"; return; }
use Env qw(SHADE);
$SHADE .= "er";
print "$ENV{SHADE}\n";

# A module that is loaded late still exports.
eval "use File::Basename";
print basename("a/b.txt"), "\n";

# A closure reads a package variable as it is when the closure is called.
our $turn = 'before';
foreach $turn (1, 2) { print sub { $turn }->() }
print "$turn\n";

# Any text is a key.
my $seen = {};
$seen->{$_}++ for qw(__proto__ constructor __proto__);
print map({ "$_=$seen->{$_} " } sort keys %$seen), "\n";

# The low bits of a negative number, after a shift.
my $offset = -300;
my $high = $offset >> 8;
print $high & 0xff, ' ', $offset & 0xff, "\n";

# A gap in an array is an item.
my @gappy;
$gappy[2] = 1;
print map({ defined $_ ? 1 : 0 } $offset ? @gappy : ()), "\n";

# Which loops keep the match of the turn before.
sub turns {
  'o' =~ /(o)/;
  for (my $i = 0; $i < 2; $i++) { print $1; $i =~ /(\d)/ }
  for my $i (0, 1) { print $1; $i =~ /(\d)/ }
  my $n = 0;
  while ($n < 2) { print $1; $n =~ /(\d)/ } continue { $n++ }
}
turns();
print "\n";
