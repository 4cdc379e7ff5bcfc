use Tk;

my $mw = MainWindow->new;
# Perl/Tk has no Dial. A Scale comes nearest, and a Dial takes all its options.
my $volume = 40;
$mw->Scale(
    -label        => 'Volume',
    -tickinterval => 25,
    -variable     => \$volume,
)->pack(-padx => 8, -pady => 8);
MainLoop;
