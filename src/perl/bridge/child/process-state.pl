# The other half of ../process-state.ts.
package PerlTkTs;
use strict;
no warnings;
use Cwd ();

# $! as the modules left it, which our own system calls must not change.
our $errno;

my %is_given;
my @own_path = @INC;
my %is_own   = map { $_ => 1 } @own_path;

sub joined { join '', map { ref $_ ? () : "$_\0" } @_ }
sub parted { $_[0] =~ /([^\0]*)\0/g }

sub set_path {
    my @given = parted($_[0]);
    %is_given = map { $_ => 1 } @given;
    @INC = (\&refuse_toolkit, grep({ ref && $_ != \&refuse_toolkit } @INC), @given, grep { !$is_given{$_} } @own_path);
}

sub set_environment {
    my %given = parted($_[0]);
    exists $given{$_} or delete $ENV{$_} for keys %ENV;
    @ENV{ keys %given } = values %given;
}

my %PARTS = (
    errno       => [ sub {$errno},         sub { $errno = shift } ],
    status      => [ sub {$?},             sub { $? = shift } ],
    separator   => [ sub {$/},             sub { $/ = shift } ],
    program     => [ sub {$0},             sub { *0 = \(my $name = shift) } ],
    arguments   => [ sub { joined(@ARGV) }, sub { @ARGV = parted(shift) } ],
    path        => [ sub { joined(grep { !ref && ($is_given{$_} || !$is_own{$_}) } @INC) }, \&set_path ],
    folder      => [ sub { Cwd::getcwd() }, sub { chdir shift } ],
    environment => [ sub { join "\0", %ENV, '' }, \&set_environment ],
);

my %agreed = map { $_ => $PARTS{$_}[0]->() } keys %PARTS;

# The check before each message must be quick.
my $summary;

sub changed_state {
    my $now = join "\0", $errno, $?, $/ // 'none', $0, Cwd::getcwd(), scalar @ARGV, @ARGV, @INC, %ENV;
    return if $now eq $summary;
    $summary = $now;
    return map {
        my $value = $PARTS{$_}[0]->();
        is_same($value, $agreed{$_}) ? () : ($_, $agreed{$_} = $value);
    } keys %PARTS;
}

sub adopt_state {
    my ($name, $value) = @_;
    undef $summary;
    $PARTS{$name}[1]->($value);
    $agreed{$name} = $PARTS{$name}[0]->();
}

1;
