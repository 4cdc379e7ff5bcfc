use Tk;

my $mw = MainWindow->new;
my $age   = 36;
my $entry = $mw->Entry(
    -textvariable    => \$age,
    -validate        => 'key',
    -validatecommand => sub { $_[0] !~ /\D/ },
);
$entry->bind('<Return>', sub { print "$age\n" });
$entry->pack(-padx => 8, -pady => 8);
MainLoop;
